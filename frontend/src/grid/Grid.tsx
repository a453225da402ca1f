import clsx from "clsx";
import type { CSSProperties } from "react";
import type { Draft, Grid as Comparison } from "../api/types";
import { AddFieldButton } from "../draft/AddFieldButton";
import { useEntries } from "../draft/DraftContext";
import { useDefinitions } from "../marc/definitions";
import { counted } from "../ui/wording";
import { ColumnHead } from "./ColumnHead";
import styles from "./Grid.module.css";
import { GridLine } from "./GridLine";
import { toLines } from "./lines";
import { displaces, isTyped } from "./picking";

interface GridProps {
  comparison: Comparison;
  saved: Draft;
  editable: boolean;
  onOpenSource: (record: string) => void;
}

/**
 * The record, the field names and the statistics, pinned, and then a column a source.
 * It is made of CSS grids and not a <table>, so that subfields line up across the cells.
 */
export function Grid({ comparison: { columns, rows }, saved, editable, onOpenSource }: GridProps) {
  const entries = useEntries(saved);
  const definitions = useDefinitions();
  const lines = toLines(rows, entries);
  const typed = entries.filter(isTyped);
  return (
    <div className={styles.scroller}>
      <div
        className={styles.grid}
        style={{ "--sources": columns.length } as CSSProperties}
        role="table"
        aria-label="Your record and its sources"
      >
        <div className={styles.head} role="row">
          <div className={clsx(styles.cell, styles.draft, styles.draftHead)} role="columnheader">
            <div>
              <strong>Your record</strong>
              <p>{entries.length > 1 ? counted(entries.length - 1, "field") : "No fields yet"}</p>
            </div>
            {editable && <AddFieldButton />}
          </div>
          <div className={clsx(styles.cell, styles.label)} role="columnheader">
            <strong>Field</strong>
          </div>
          <div className={clsx(styles.cell, styles.agreement)} role="columnheader">
            <strong>Agreement</strong>
            <p>{counted(columns.length, "source")}</p>
          </div>
          {columns.map((column, position) => (
            <ColumnHead
              key={column.id}
              column={column}
              position={position}
              editable={editable}
              onOpen={() => onOpenSource(column.id)}
            />
          ))}
        </div>
        {lines.map((line, position) => (
          <GridLine
            key={line.key}
            tag={line.tag}
            row={line.row}
            entry={line.entry}
            guarded={typed.some((entry) => displaces(line, entry, definitions))}
            opensTag={line.tag !== lines[position - 1]?.tag}
            columns={columns}
            editable={editable}
          />
        ))}
      </div>
    </div>
  );
}
