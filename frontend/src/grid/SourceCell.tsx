import clsx from "clsx";
import { Check } from "lucide-react";
import type { MouseEvent, ReactNode } from "react";
import type { Column, Value } from "../api/types";
import { valueGroupOf } from "./valueGroups";
import grid from "./Grid.module.css";
import { highlightHandlers, useHighlighted } from "./highlight";
import { nameOf } from "./picking";
import styles from "./SourceCell.module.css";

interface SourceCellProps {
  lineKey: string;
  /** What is picked here: "245", "008/35-37". */
  name: string;
  values: Value[];
  apart?: number[];
  column: Column;
  position: number;
  /** How the record already has this value. Only a proposed one can still be picked. */
  mark?: "Picked" | "Matches" | "Proposed";
  /** Typing is replaced only by the button that says so, never by a stray click. */
  guarded: boolean;
  onPick?: (position: number) => void;
  /** Nothing, if the source has no value in this line. */
  children: ReactNode;
}

export function SourceCell(props: SourceCellProps) {
  if (props.children) return <FilledCell {...props} />;
  return <div className={grid.cell} role="cell" data-aside={props.column.aside} />;
}

function FilledCell(props: SourceCellProps) {
  const { lineKey, name, values, column, position, mark, guarded, onPick, children } = props;
  const highlighted = useHighlighted([position], lineKey);
  const agreeing = values.find((value) => value.columns.includes(position))?.columns ?? [];
  const picked = mark === "Picked" || mark === "Matches";
  const action = picked ? mark : guarded ? "Replace" : "Pick";

  function pickUnlessSelecting() {
    if (!guarded && window.getSelection()?.type !== "Range") onPick?.(position);
  }
  function pick(event: MouseEvent) {
    event.stopPropagation();
    onPick?.(position);
  }

  return (
    // eslint-disable-next-line jsx-a11y/click-events-have-key-events, jsx-a11y/no-noninteractive-element-interactions -- a wider target for the button inside
    <div
      className={clsx(grid.cell, grid.source, grid.tracked, styles.cell)}
      role="cell"
      data-highlighted={highlighted}
      data-group={valueGroupOf(values, position)}
      data-aside={column.aside}
      data-apart={props.apart?.includes(position)}
      data-picked={picked}
      data-proposed={mark === "Proposed"}
      data-pickable={onPick && !picked && !guarded}
      onClick={pickUnlessSelecting}
      {...highlightHandlers({ row: lineKey, columns: agreeing })}
    >
      {children}
      {(onPick ?? picked) && (
        <button
          type="button"
          className={styles.pick}
          aria-label={`${action} ${name} from ${nameOf(column)}`}
          aria-disabled={picked}
          aria-keyshortcuts="P"
          onClick={pick}
        >
          {picked && <Check />}
          {action}
        </button>
      )}
    </div>
  );
}
