import clsx from "clsx";
import { Check } from "lucide-react";
import type { MouseEvent } from "react";
import type { Cell, Column, Row } from "../api/types";
import type { Entry } from "../draft/change";
import { Indicators, Linkage, Scripts, Subfields } from "../marc/FieldText";
import grid from "./Grid.module.css";
import { lighting, useLit } from "./highlight";
import { isPickedFrom, nameOf } from "./picking";
import styles from "./SourceCell.module.css";

interface SourceCellProps {
  row: Row;
  cell: Cell;
  column: Column;
  entry?: Entry;
  /** Typing is replaced only by the button that says so, never by a stray click. */
  guarded: boolean;
  onPick?: (position: number) => void;
}

export function SourceCell({ row, cell, column, entry, guarded, onPick }: SourceCellProps) {
  const lit = useLit([cell.column], row.key);
  const agreeing = row.values.find((value) => value.columns.includes(cell.column))?.columns ?? [];
  const picked = isPickedFrom(entry, column);
  const action = picked ? "Picked" : guarded ? "Replace" : "Pick";

  function pickUnlessSelecting() {
    if (!guarded && window.getSelection()?.type !== "Range") onPick?.(cell.column);
  }
  function pick(event: MouseEvent) {
    event.stopPropagation();
    onPick?.(cell.column);
  }

  return (
    // eslint-disable-next-line jsx-a11y/click-events-have-key-events, jsx-a11y/no-noninteractive-element-interactions -- a wider target for the button inside
    <div
      className={clsx(grid.cell, grid.source, grid.tracked, styles.cell)}
      role="cell"
      data-lit={lit}
      data-picked={picked}
      data-pickable={onPick && !picked && !guarded}
      onClick={pickUnlessSelecting}
      {...lighting({ row: row.key, columns: agreeing })}
    >
      <div className={grid.heading}>
        <Indicators field={cell.field} />
        <Linkage field={cell.field} />
        {(onPick ?? picked) && (
          <button
            type="button"
            className={styles.pick}
            aria-label={`${action} ${row.tag} from ${nameOf(column)}`}
            aria-disabled={picked}
            onClick={pick}
          >
            {picked && <Check />}
            {action}
          </button>
        )}
      </div>
      <Subfields field={cell.field} />
      <div className={grid.scripts}>
        <Scripts scripts={cell.scripts} />
      </div>
    </div>
  );
}
