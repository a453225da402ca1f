import { useQuery } from "@tanstack/react-query";
import clsx from "clsx";
import { type CSSProperties, useState } from "react";
import type { Draft, Comparison, Layout } from "../api/types";
import { useEntries } from "../draft/DraftContext";
import { proposalQuery } from "../draft/proposal/queries";
import { HomeDialog } from "../home/HomeDialog";
import { useKeptCursor } from "../keys/useKeptCursor";
import { useOpenComments } from "../review/queries";
import { useUpdateColumn } from "../sources/queries";
import { ErrorNotice } from "../ui/Notice";
import { Placeholder } from "../ui/Placeholder";
import { useStable } from "../ui/useStable";
import { counted } from "../ui/wording";
import { type Shown, useArrangement } from "./arrangement";
import { ColumnHead } from "./ColumnHead";
import { CoverageStrip } from "./CoverageStrip";
import { DraftHead } from "./DraftHead";
import { Fold } from "./Fold";
import styles from "./Grid.module.css";
import { GridLine } from "./GridLine";
import { isCoded, type Line, type RowFilter, toLines } from "./lines";
import { isTyped, votersOf, wouldReplace } from "./picking";
import { useCurrentLine } from "./useCurrentLine";
import { useLines } from "./useLines";

interface GridProps {
  editionId: string;
  layout: Layout;
  filter: RowFilter;
  comparison: Comparison;
  saved: Draft;
  editable: boolean;
  onOpenFindings: () => void;
  onOpenSource: (record: string) => void;
  onOpenComments: (row: string) => void;
}

/**
 * The record, the field names and the statistics, pinned, and then a column a source.
 * It is made of CSS grids and not a <table>, so that subfields line up across the cells.
 */
export function Grid(props: GridProps) {
  const { editionId, layout, filter, comparison, saved, editable, onOpenFindings } = props;
  const { columns, rows } = comparison;
  const { shown } = useArrangement(columns);
  const openSource = useStable(props.onOpenSource);
  const openComments = useStable(props.onOpenComments);
  const updateColumn = useUpdateColumn(editionId);
  const base = useQuery(proposalQuery(editionId)).data?.base;
  const aside = columns.length - votersOf(columns);
  const entries = useEntries(saved);
  const comments = useOpenComments(editionId);
  const lines = useLines(toLines(rows, entries, saved.findings, comments, saved.home), filter);
  const onFocus = useCurrentLine(editionId);
  const [marking, setMarking] = useState<string>();
  const marked = columns.find(({ id }) => id === marking);
  const typed = entries.filter(isTyped);
  const coded = lines.filter(isCoded);
  const scroller = useKeptCursor();
  const showLine = (line: Line, position: number, all: Line[]) => (
    <GridLine
      key={line.key}
      lineKey={line.key}
      tag={line.tag}
      row={line.row}
      entry={line.entry}
      kept={line.kept}
      guarded={typed.some((entry) => wouldReplace(line, entry))}
      firstOfTag={line.tag !== all[position - 1]?.tag}
      exact={layout === "exact"}
      findings={line.faulty ? saved.findings : undefined}
      faulty={line.faulty}
      comments={line.comments}
      onOpenComments={openComments}
      columns={columns}
      shown={shown}
      editable={editable}
    />
  );
  return (
    <div className={styles.frame}>
      <div ref={scroller} className={styles.scroller} data-scroller onFocus={onFocus}>
        <ErrorNotice error={updateColumn.error} />
        <div
          className={styles.grid}
          style={tracksOf(shown)}
          role="table"
          aria-label="Your record and its sources"
        >
          <div className={styles.head} role="row">
            <DraftHead
              entries={entries}
              findings={saved.findings}
              rating={saved.quality}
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
                baseReason={base?.record === column.id ? base.reason : undefined}
                original={columns.find(({ id }) => id === column.copyOf)}
                onUpdate={updateColumn.mutate}
                home={saved.home?.record === column.id ? saved.home : undefined}
                onMarkHome={setMarking}
                onOpen={openSource}
              />
            ))}
          </div>
          <Fold lines={coded} foldable={filter === "all"}>
            {coded.map(showLine)}
          </Fold>
          {lines.filter((line) => !isCoded(line)).map(showLine)}
        </div>
        {lines.length === 0 && (
          <Placeholder title="No row fits the filter">
            <p>Choose “All rows” in the toolbar to see the others.</p>
          </Placeholder>
        )}
      </div>
      <CoverageStrip
        lines={lines.filter((line) => filter !== "all" || !isCoded(line) || line.entry)}
      />
      {marked && (
        <HomeDialog
          editionId={editionId}
          column={marked}
          current={columns.find(({ home }) => home)}
          onClose={() => setMarking(undefined)}
        />
      )}
    </div>
  );
}

/** The sources share the room in proportion to their widths, and get at least those. */
function tracksOf(shown: Shown[]) {
  return {
    "--source-tracks": shown.map(({ width }) => `minmax(0, ${width}fr)`).join(" "),
    "--sources-width": `${shown.reduce((sum, { width }) => sum + width, 0)}rem`,
  } as CSSProperties;
}
