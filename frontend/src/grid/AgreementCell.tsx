import clsx from "clsx";
import type { Column, Row, Value } from "../api/types";
import type { Entry } from "../draft/change";
import { Subfields } from "../marc/FieldText";
import { Tooltip } from "../ui/Tooltip";
import { counted } from "../ui/wording";
import styles from "./AgreementCell.module.css";
import grid from "./Grid.module.css";
import { lighting, useLit } from "./highlight";
import { isPickedFrom } from "./picking";

const barsShown = 5;

interface AgreementProps {
  entry?: Entry;
  columns: Column[];
  onPick?: (position: number) => void;
}

/** The share of the sources that have the field, and a bar for each of its commonest values. */
export function AgreementCell({ row, ...rest }: AgreementProps & { row?: Row }) {
  const sources = rest.columns.length;
  return (
    <div className={clsx(grid.cell, grid.agreement)} role="cell">
      {row ? (
        <>
          <div
            className={clsx(grid.heading, styles.coverage)}
            title={`In ${row.cells.length} of ${counted(sources, "source")}, with ${counted(row.values.length, "value")}`}
          >
            <span className={styles.meter}>
              <span style={{ width: percent(row.coverage) }} />
            </span>
            {row.cells.length} of {sources}
          </div>
          <div className={styles.bars}>
            {row.values.slice(0, barsShown).map((value, rank) => (
              <Bar key={rank} row={row} value={value} {...rest} />
            ))}
          </div>
        </>
      ) : (
        <div className={clsx(grid.heading, styles.coverage)}>only in your record</div>
      )}
    </div>
  );
}

function Bar({ row, value, entry, columns, onPick }: AgreementProps & { row: Row; value: Value }) {
  const lit = useLit(value.columns, row.key);
  const picked = value.columns.some((position) => isPickedFrom(entry, columns[position]));
  const cell = row.cells.find(({ column }) => value.columns.includes(column));
  const share = `${value.count} of ${counted(columns.length, "source")}`;
  // Against many sources every bar would be flat; against the commonest alone, one vote would look full.
  const tallest = Math.max(row.values[0]?.count ?? 0, Math.min(columns.length, barsShown));
  if (!cell) return null;

  return (
    <Tooltip
      content={
        <>
          <Subfields field={cell.field} />
          <p className={styles.share}>
            {share}
            {picked ? " · picked" : onPick && " · click to pick"}
          </p>
        </>
      }
    >
      <button
        type="button"
        className={styles.bar}
        aria-label={`${share}: ${value.text}`}
        aria-pressed={picked}
        aria-disabled={!onPick}
        data-lit={lit}
        onClick={() => {
          if (!picked) onPick?.(cell.column);
        }}
        {...lighting({ row: row.key, columns: value.columns })}
      >
        <span className={styles.track}>
          <span style={{ height: percent(value.count / tallest) }} />
        </span>
        {value.count}
      </button>
    </Tooltip>
  );
}

function percent(share: number): string {
  return `${share * 100}%`;
}
