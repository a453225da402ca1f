import type { CSSProperties } from "react";
import { goToLine } from "../keys/cursor";
import { percent } from "../ui/wording";
import styles from "./CoverageStrip.module.css";
import { fits, type Line } from "./lines";

/** An overview of the grid: each row's share of the sources. A click goes to the row. */
export function CoverageStrip({ lines }: { lines: Line[] }) {
  return (
    <nav className={styles.strip} aria-label="Coverage">
      {lines.map((line) => {
        const share = percent(line.row?.coverage ?? 0);
        const disputed = fits(line, "disputed");
        return (
          <button
            key={line.key}
            type="button"
            title={`In ${share} of the sources${disputed ? ", which disagree" : ""}`}
            style={{ "--share": share } as CSSProperties}
            data-disputed={disputed}
            onClick={() => goToLine(line.key)}
          >
            {line.tag}
          </button>
        );
      })}
    </nav>
  );
}
