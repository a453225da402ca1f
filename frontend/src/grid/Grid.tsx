import clsx from "clsx";
import type { CSSProperties } from "react";
import type { Draft, Grid as Comparison, Layout } from "../api/types";
import { useEntries } from "../draft/DraftContext";
import { useDefinitions } from "../marc/definitions";
import { useRuling } from "../sources/queries";
import { ErrorNotice } from "../ui/Notice";
import { counted } from "../ui/wording";
import { ColumnHead } from "./ColumnHead";
import { DraftHead } from "./DraftHead";
import styles from "./Grid.module.css";
import { GridLine } from "./GridLine";
import { toLines } from "./lines";
import { displaces, isTyped, votersOf } from "./picking";

interface GridProps {
  editionId: string;
  layout: Layout;
  comparison: Comparison;
  saved: Draft;
  editable: boolean;
  onOpenFindings: () => void;
  onOpenSource: (record: string) => void;
}

/**
 * The record, the field names and the statistics, pinned, and then a column a source.
 * It is made of CSS grids and not a <table>, so that subfields line up across the cells.
 */
export function Grid(props: GridProps) {
  const { editionId, layout, comparison, saved, editable, onOpenFindings, onOpenSource } = props;
  const { columns, rows } = comparison;
  const ruling = useRuling(editionId);
  const aside = columns.length - votersOf(columns);
  const entries = useEntries(saved);
  const definitions = useDefinitions();
  const lines = toLines(rows, entries);
  const typed = entries.filter(isTyped);
  return (
    <div className={styles.scroller}>
      <ErrorNotice error={ruling.error} />
      <div
        className={styles.grid}
        style={{ "--sources": columns.length } as CSSProperties}
        role="table"
        aria-label="Your record and its sources"
      >
        <div className={styles.head} role="row">
          <DraftHead
            entries={entries}
            findings={saved.findings}
            editable={editable}
            onOpenFindings={onOpenFindings}
          />
          <div className={clsx(styles.cell, styles.label)} role="columnheader">
            <strong>Field</strong>
          </div>
          <div className={clsx(styles.cell, styles.agreement)} role="columnheader">
            <strong>Agreement</strong>
            <p>{counted(votersOf(columns), "source")}</p>
            {aside > 0 && <p>{aside} set aside</p>}
          </div>
          {columns.map((column, position) => (
            <ColumnHead
              key={column.id}
              column={column}
              position={position}
              editable={editable}
              original={columns.find(({ id }) => id === column.copyOf)}
              onRule={(decided) => ruling.mutate({ record: column.id, ...decided })}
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
            exact={layout === "exact"}
            findings={saved.findings}
            columns={columns}
            editable={editable}
          />
        ))}
      </div>
    </div>
  );
}
