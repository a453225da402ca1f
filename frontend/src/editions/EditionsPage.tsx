import { Search } from "lucide-react";
import { useState } from "react";
import { useSearchParams } from "react-router";
import { useDebouncedCallback } from "use-debounce";
import { useRights } from "../session/session";
import { UserMenu } from "../session/UserMenu";
import { TopBar } from "../ui/TopBar";
import { EditionList } from "./EditionList";
import styles from "./EditionsPage.module.css";
import { StartBox } from "./StartBox";

export function EditionsPage() {
  const { mayEdit } = useRights();
  const [address, setAddress] = useSearchParams();
  const q = address.get("q") ?? "";
  const deleted = address.has("deleted");
  const [typed, setTyped] = useState(q);

  function show(q: string, deleted: boolean) {
    setAddress({ ...(q && { q }), ...(deleted && { deleted: "true" }) }, { replace: true });
  }
  const search = useDebouncedCallback((text: string) => show(text.trim(), deleted), 200);

  return (
    <>
      <title>Editions – marcgrid</title>
      <TopBar actions={<UserMenu />} />
      <main className={styles.page}>
        {mayEdit && <StartBox />}
        <section>
          <div className={styles.toolbar}>
            <h1>Editions</h1>
            <div className={styles.shelves} role="group" aria-label="Show">
              <button type="button" aria-pressed={!deleted} onClick={() => show(q, false)}>
                Current
              </button>
              <button type="button" aria-pressed={deleted} onClick={() => show(q, true)}>
                Deleted
              </button>
            </div>
            <div className={styles.search} role="search">
              <Search />
              <input
                type="search"
                dir="auto"
                aria-label="Find an edition"
                placeholder="Find an edition"
                value={typed}
                onChange={(event) => {
                  setTyped(event.target.value);
                  search(event.target.value);
                }}
              />
            </div>
          </div>
          <EditionList q={q} deleted={deleted} />
        </section>
      </main>
    </>
  );
}
