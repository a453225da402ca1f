import clsx from "clsx";
import { type CSSProperties, memo } from "react";
import type { Column } from "../api/types";
import { useQueue } from "../draft/DraftContext";
import { contentOf, fromJson, isSetAtExport } from "../marc/field";
import { AgreementCell } from "./AgreementCell";
import { DraftCell } from "./DraftCell";
import styles from "./Grid.module.css";
import { LabelCell } from "./LabelCell";
import type { Line } from "./lines";
import { isPickedFrom, pickOf } from "./picking";
import { SourceCell } from "./SourceCell";

interface GridLineProps extends Omit<Line, "key"> {
  /** Whether the line above has another tag. */
  opensTag: boolean;
  /** Whether a pick here would throw typing away. */
  guarded: boolean;
  columns: Column[];
  editable: boolean;
}

export const GridLine = memo(function GridLine(props: GridLineProps) {
  const { tag, row, entry, opensTag, guarded, columns, editable } = props;
  const queue = useQueue();
  const cells = new Map(row?.cells.map((cell) => [cell.column, cell]));
  const fields = [...cells.values(), ...(entry ? [entry] : [])].map(({ field }) => fromJson(field));
  const subfieldTracks = Math.max(1, ...fields.map((field) => contentOf(field).length));

  function pick(position: number) {
    const [cell, column] = [cells.get(position), columns[position]];
    if (row && cell && column && !isPickedFrom(entry, column)) {
      queue.push(pickOf(row, cell, column, entry));
    }
  }
  const onPick = editable && !isSetAtExport(tag) ? pick : undefined;

  return (
    <div
      className={clsx(styles.line, opensTag && styles.opensTag)}
      style={{ "--tracks": 1 + subfieldTracks } as CSSProperties}
      role="row"
    >
      <DraftCell tag={tag} row={row} entry={entry} columns={columns} editable={editable} />
      <LabelCell tag={tag} label={row?.label} example={fields[0]} />
      <AgreementCell row={row} entry={entry} columns={columns} onPick={onPick} />
      {columns.map((column, position) => {
        const cell = cells.get(position);
        return row && cell ? (
          <SourceCell
            key={column.id}
            row={row}
            cell={cell}
            column={column}
            guarded={guarded}
            entry={entry}
            onPick={onPick}
          />
        ) : (
          <div key={column.id} className={styles.cell} role="cell" />
        );
      })}
    </div>
  );
});
