import clsx from "clsx";
import { Lock } from "lucide-react";
import type { Content } from "../draft/change";
import { CellField } from "../grid/CellField";
import grid from "../grid/Grid.module.css";
import styles from "./Home.module.css";

/** A field of the home record that passes through every export, and so cannot be changed here. */
export function ProtectedCell({ content, tagged }: { content: Content; tagged: boolean }) {
  return (
    <div className={clsx(grid.cell, grid.draft, grid.tracked, styles.protected)} role="cell">
      <CellField field={content.field} scripts={content.scripts} tagged={tagged} />
      <span className={styles.note} title="Every export has it exactly so.">
        <Lock /> kept from our record
      </span>
    </div>
  );
}
