import { ChevronDown, ChevronRight, Eye } from "lucide-react";
import { type ReactNode, useState } from "react";
import { counted } from "../ui/wording";
import styles from "./Fold.module.css";
import { fits, type Line } from "./lines";

interface FoldProps {
  lines: Line[];
  /** Otherwise the lines are simply shown. */
  foldable: boolean;
  children: ReactNode;
}

const tagsOf = (lines: Line[]) => [...new Set(lines.map(({ tag }) => tag))].join(" ");

/** One line that stands for the control numbers and codes, so that the first screen shows the book. */
export function Fold({ lines, foldable, children }: FoldProps) {
  const [open, setOpen] = useState(false);
  const toCheck = lines.filter((line) => fits(line, "check"));
  return (
    <>
      {foldable && lines[0] && (
        <div className={styles.fold} role="row" data-line={lines[0].key} data-fold>
          <div className={styles.cell} role="cell">
            <button
              type="button"
              aria-expanded={open}
              aria-keyshortcuts="O"
              onClick={() => setOpen(!open)}
            >
              {open ? <ChevronDown /> : <ChevronRight />}
              <strong>Numbers and codes</strong>
              {toCheck.length > 0 && (
                <span className={styles.check}>
                  <Eye /> {toCheck.length} to check: {tagsOf(toCheck)}
                </span>
              )}
              <span className={styles.tags}>
                {counted(lines.length, "row")}: {tagsOf(lines)}
              </span>
            </button>
          </div>
        </div>
      )}
      <div role="rowgroup" hidden={foldable && !open}>
        {children}
      </div>
    </>
  );
}
