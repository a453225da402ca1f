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
      <div className={styles.all}>
        Width of all
        <WidthSlider
          label="Width of all"
          value={arrangement.commonWidth}
          onChange={arrangement.resizeAll}
        />
      </div>
      {arrangement.all.map(({ column, hidden, width }, at) => (
        <div key={column.id} className={styles.source}>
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
          <WidthSlider
            label={`Width of ${nameOf(column)}`}
            value={width}
            onChange={(to) => arrangement.resize(column.id, to)}
          />
        </div>
      ))}
    </div>
  );
}

interface WidthSliderProps {
  label: string;
  value: number;
  onChange: (width: number) => void;
}

function WidthSlider({ label, value, onChange }: WidthSliderProps) {
  return (
    <input
      type="range"
      aria-label={label}
      min={widths.min}
      max={widths.max}
      step={2}
      value={value}
      onChange={(event) => onChange(event.target.valueAsNumber)}
    />
  );
}
