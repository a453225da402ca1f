import clsx from "clsx";
import type { CSSProperties } from "react";
import type { Draft, Grid as Comparison, Layout } from "../api/types";
import { useEntries } from "../draft/DraftContext";
import { useDefinitions } from "../marc/definitions";
import { useRuling } from "../sources/queries";
import { ErrorNotice } from "../ui/Notice";
import { useStable } from "../ui/useStable";
import { counted } from "../ui/wording";
import { useArrangement } from "./arrangement";
import { ColumnHead } from "./ColumnHead";
import { CoverageStrip } from "./CoverageStrip";
import { DraftHead } from "./DraftHead";
import styles from "./Grid.module.css";
import { GridLine } from "./GridLine";
import { type Filter, toLines } from "./lines";
import { displaces, isTyped, votersOf } from "./picking";
import { useCurrentLine } from "./useCurrentLine";
import { useLines } from "./useLines";

interface GridProps {
  editionId: string;
  layout: Layout;
  filter: Filter;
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
  const { editionId, layout, filter, comparison, saved, editable, onOpenFindings, onOpenSource } =
    props;
  const { columns, rows } = comparison;
  const { shown, width } = useArrangement(columns);
  const openSource = useStable(onOpenSource);
  const ruling = useRuling(editionId);
  const aside = columns.length - votersOf(columns);
  const entries = useEntries(saved);
  const definitions = useDefinitions();
  const lines = useLines(toLines(rows, entries), filter);
  const onFocus = useCurrentLine(editionId);
  const typed = entries.filter(isTyped);
  return (
    <div className={styles.frame}>
      <div className={styles.scroller} data-scroller onFocus={onFocus}>
        <ErrorNotice error={ruling.error} />
        <div
          className={styles.grid}
          style={{ "--sources": shown.length, "--width": `${width}rem` } as CSSProperties}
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
            {shown.map(({ column, position }) => (
              <ColumnHead
                key={column.id}
                column={column}
                position={position}
                editable={editable}
                original={columns.find(({ id }) => id === column.copyOf)}
                onRule={ruling.mutate}
                onOpen={openSource}
              />
            ))}
          </div>
          {lines.map((line, position) => (
            <GridLine
              key={line.key}
              lineKey={line.key}
              tag={line.tag}
              row={line.row}
              entry={line.entry}
              guarded={typed.some((entry) => displaces(line, entry, definitions))}
              opensTag={line.tag !== lines[position - 1]?.tag}
              exact={layout === "exact"}
              findings={
                saved.findings.some(({ id }) => id === line.entry?.id) ? saved.findings : undefined
              }
              columns={columns}
              shown={shown}
              editable={editable}
            />
          ))}
        </div>
      </div>
      <CoverageStrip lines={lines} />
    </div>
  );
}
