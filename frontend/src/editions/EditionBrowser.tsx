import { Search } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useDebouncedCallback } from "use-debounce";
import styles from "./EditionBrowser.module.css";
import { EditionFilters } from "./EditionFilters";
import { EditionList } from "./EditionList";
import { ExportListButton } from "./ExportListButton";
import { useListFilters } from "./listFilters";

interface EditionBrowserProps {
  collection?: string;
  deleted?: boolean;
  /** The beginning of the toolbar. */
  children: ReactNode;
}

/** A list of editions, with the means to narrow it and to export what it shows. */
export function EditionBrowser({ collection, deleted = false, children }: EditionBrowserProps) {
  const [chosen, change] = useListFilters();
  const filters = { ...chosen, collection: collection ?? chosen.collection };
  // The box shows the address's words, except while a person is typing in it.
  const [typed, setTyped] = useState<string>();
  const search = useDebouncedCallback((text: string) => change({ q: text.trim() }), 200);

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
            value={typed ?? filters.q ?? ""}
            onBlur={() => {
              search.flush();
              setTyped(undefined);
            }}
            onChange={(event) => {
              setTyped(event.target.value);
              search(event.target.value);
            }}
          />
        </div>
        <ExportListButton filters={filters} disabled={deleted} />
      </div>
      <EditionFilters collection={collection} />
      <EditionList filters={filters} deleted={deleted} />
    </section>
  );
}
