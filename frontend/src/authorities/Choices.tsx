import { useState } from "react";
import { Button } from "../ui/Button";
import { Address } from "./Address";
import styles from "./Authorities.module.css";
import type { Heading } from "./queries";
import { numberOf, schemeNames } from "./wording";

const shownAtFirst = 6;

export interface Choosing {
  busy: boolean;
  onChoose?: (heading: Heading) => void;
}

/** Authority headings, each with the button that links to it. */
export function Choices({ headings, busy, onChoose }: Choosing & { headings: Heading[] }) {
  const [all, setAll] = useState(false);
  return (
    <>
      {(all ? headings : headings.slice(0, shownAtFirst)).map((heading) => (
        <div key={heading.uri} className={styles.line}>
          <span className={styles.note}>{schemeNames[heading.scheme]}</span>
          <span>
            <Address value={heading.uri}>{heading.label}</Address>{" "}
            <span className={styles.note}>{detailsOf(heading)}</span>
          </span>
          {onChoose && (
            <Button
              small
              aria-label={`Link to ${heading.label} (${schemeNames[heading.scheme]})`}
              disabled={busy}
              onClick={() => onChoose(heading)}
            >
              Link
            </Button>
          )}
        </div>
      ))}
      {headings.length > shownAtFirst && (
        <Button small variant="quiet" className={styles.more} onClick={() => setAll(!all)}>
          {all ? "Show fewer" : `Show all ${headings.length}`}
        </Button>
      )}
    </>
  );
}

/** What tells apart two headings with one label. */
function detailsOf({ uri, kind, subdivision }: Heading): string {
  return [kind, subdivision && "subdivision", numberOf(uri)].filter(Boolean).join(" · ");
}
