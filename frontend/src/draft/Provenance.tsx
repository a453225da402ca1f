import type { Origin } from "../api/types";
import { formatTime } from "../ui/wording";
import styles from "./Provenance.module.css";

function how({ kind, altered, source = "a source" }: Origin): string {
  if (kind === "typed") return "typed";
  if (altered) return `adapted from ${source}`;
  return kind === "edited" ? `edited from ${source}` : `from ${source}`;
}

/** Where a field came from and who chose it. */
export function Provenance({ origin }: { origin?: Origin }) {
  if (!origin) return <span className={styles.provenance}>default for a book</span>;
  return (
    <span
      className={styles.provenance}
      title={`${how(origin)}, by ${origin.by}, ${formatTime(origin.at)}`}
    >
      <bdi className={styles.source}>{how(origin)}</bdi>
      <span>
        , by <bdi>{origin.by}</bdi>
      </span>
    </span>
  );
}
