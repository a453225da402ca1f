import { Search } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useDebouncedCallback } from "use-debounce";
import { useAddressPart } from "../app/address";
import styles from "./EditionBrowser.module.css";
import { EditionFilters } from "./EditionFilters";
import { EditionList } from "./EditionList";
import { ExportListButton } from "./ExportListButton";
import { useNarrowing } from "./narrowing";

interface EditionBrowserProps {
  collection?: string;
  deleted?: boolean;
  /** The beginning of the toolbar. */
  children: ReactNode;
}

/** A list of editions, with the means to narrow it and to export what it shows. */
export function EditionBrowser({ collection, deleted = false, children }: EditionBrowserProps) {
  const [asked, ask] = useAddressPart("q");
  const q = asked ?? "";
  const [typed, setTyped] = useState(q);
  const search = useDebouncedCallback((text: string) => ask(text.trim()), 200);
  const { narrowing } = useNarrowing();
  const selection = { ...narrowing, q, collection: collection ?? narrowing.collection };

  return (
    <section>
      <div className={styles.toolbar}>
        {children}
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
        <ExportListButton {...selection} disabled={deleted} />
      </div>
      <EditionFilters inCollection={collection !== undefined} />
      <EditionList {...selection} deleted={deleted} />
    </section>
  );
}
