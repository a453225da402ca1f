import { ArrowDown, ArrowUp } from "lucide-react";
import type { Column } from "../api/types";
import { IconButton } from "../ui/Button";
import { CheckField } from "../ui/Form";
import { useArrangement, widths } from "./arrangement";
import styles from "./Columns.module.css";
import { nameOf } from "./picking";

/** Hides, moves and resizes the sources' columns. */
export function Columns({ columns }: { columns: Column[] }) {
  const arrangement = useArrangement(columns);
  return (
    <div className={styles.columns}>
      <p className="quiet">This changes only your view. A hidden source still counts.</p>
      <label className={styles.place}>
        Width
        <input
          type="range"
          min={widths.min}
          max={widths.max}
          step={2}
          value={arrangement.width}
          onChange={(event) => arrangement.resize(event.target.valueAsNumber)}
        />
      </label>
      {arrangement.all.map(({ column, hidden }, at) => (
        <div key={column.id} className={styles.place}>
          <CheckField
            label={nameOf(column)}
            checked={!hidden}
            onChange={(wanted) => arrangement.show(column.id, wanted)}
          />
          <IconButton
            small
            icon={ArrowUp}
            label={`Move ${nameOf(column)} earlier`}
            disabled={at === 0}
            onClick={() => arrangement.move(at, at - 1)}
          />
          <IconButton
            small
            icon={ArrowDown}
            label={`Move ${nameOf(column)} later`}
            disabled={at === columns.length - 1}
            onClick={() => arrangement.move(at, at + 1)}
          />
        </div>
      ))}
    </div>
  );
}
