import clsx from "clsx";
import { Check, Pencil, X } from "lucide-react";
import { useEffect, useRef } from "react";
import { flushSync } from "react-dom";
import type { Column, Finding, Row } from "../api/types";
import { type Entry, isProposed, isUnsaved, leaderId } from "../draft/change";
import { useQueue } from "../draft/DraftContext";
import { FieldEditor } from "../draft/editor/FieldEditor";
import { FindingNote } from "../draft/findings/FindingNote";
import { MoveButtons } from "../draft/MoveButtons";
import { givenOf, isDoubtful } from "../draft/proposal/proposal";
import { ProposalNote } from "../draft/proposal/ProposalNote";
import { Provenance } from "../draft/Provenance";
import { focusCell } from "../keys/cursor";
import { wordsOf } from "../marc/words";
import { IconButton } from "../ui/Button";
import { CellField } from "./CellField";
import styles from "./DraftCell.module.css";
import grid from "./Grid.module.css";
import { cellAddress } from "./picking";
import { commonestCell } from "./usual";

/** An open editor, and the subfield or positions at which it opened. */
export interface Editing {
  part?: string;
}

interface DraftCellProps {
  tag: string;
  tagged: boolean;
  findings: Finding[];
  row?: Row;
  entry?: Entry;
  columns: Column[];
  editable: boolean;
  editing?: Editing;
  onEditing: (editing?: Editing) => void;
}

/** The record's own field in a line: shown, being edited, or still to be chosen. */
export function DraftCell({
  tag,
  tagged,
  findings,
  row,
  entry,
  columns,
  editable,
  editing,
  onEditing,
}: DraftCellProps) {
  const queue = useQueue();
  const ref = useRef<HTMLDivElement>(null);
  const target = { id: entry?.id, row: row?.key };

  // A field that was just added may belong far from the rows in view.
  const added = !row && entry !== undefined && isUnsaved(entry);
  useEffect(() => {
    if (added) focusCell(ref.current, "center");
  }, [added]);

  useEffect(() => {
    if (editing && !editing.part) ref.current?.scrollIntoView({ block: "nearest" });
  }, [editing]);

  /** Runs an action that removes the focused control, then focuses the button in its place. */
  function keepingFocus(action: () => void) {
    flushSync(action);
    ref.current?.querySelector("button")?.focus();
  }

  const start = entry ? { initial: entry } : commonestOf(row, columns);
  if (editing && start) {
    return (
      <div ref={ref} className={clsx(grid.cell, grid.draft, styles.editing)} role="cell">
        <FieldEditor
          {...start}
          target={target}
          part={editing.part}
          onClose={() => keepingFocus(() => onEditing())}
        />
      </div>
    );
  }

  if (!entry) {
    // An export gives a home record no number that it does not have.
    const isUnnumbered = tag !== "005" && columns.some((column) => column.home);
    return (
      <div ref={ref} className={clsx(grid.cell, grid.draft, styles.empty)} role="cell">
        {row?.setAtExport ? (
          <p>{isUnnumbered ? "none in our record" : "written at export"}</p>
        ) : (
          editable && (
            <button
              type="button"
              aria-label={`Type a value for ${tag}`}
              aria-keyshortcuts="E"
              onClick={() => onEditing({})}
            >
              Type, starting from the commonest value…
            </button>
          )
        )}
      </div>
    );
  }

  const given = givenOf(entry, row ? [row] : [], columns);
  return (
    <div
      ref={ref}
      className={clsx(grid.cell, grid.draft, grid.tracked, styles.filled)}
      role="cell"
      data-proposed={isProposed(entry)}
      data-doubtful={isDoubtful(entry)}
      onDoubleClick={editable ? () => onEditing({}) : undefined}
    >
      <CellField
        field={entry.field}
        scripts={entry.scripts}
        tagged={tagged}
        usual={given && wordsOf(given.field)}
      />
      <div className={styles.notes}>
        {entry.order && (
          <span className={styles.order} title="Its place among like fields in your record">
            {entry.order.place} of {entry.order.of}
          </span>
        )}
        {!isProposed(entry) && <Provenance origin={entry.origin} />}
        {entry.leftOut && (
          <span className={styles.leftOut}>
            Not exported: only the home record gives this field.
          </span>
        )}
        <ProposalNote entry={entry} given={given} />
        {findings.map((finding, position) => (
          <FindingNote key={position} finding={finding} editable={editable} />
        ))}
      </div>
      {editable && (
        <div className={styles.actions}>
          {isProposed(entry) && (
            <IconButton
              small
              icon={Check}
              label={`Accept ${tag}`}
              aria-keyshortcuts="Y"
              onClick={() => queue.push({ kind: "accept", target })}
            />
          )}
          <MoveButtons tag={tag} entry={entry} />
          <IconButton
            small
            icon={Pencil}
            label={`Edit ${tag}`}
            aria-keyshortcuts="E"
            onClick={() => onEditing({})}
          />
          {entry.id !== leaderId && (
            <IconButton
              small
              icon={X}
              label={`Remove ${tag}`}
              aria-keyshortcuts="Delete"
              data-once
              onClick={() => keepingFocus(() => queue.push({ kind: "remove", target }))}
            />
          )}
        </div>
      )}
    </div>
  );
}

/** Typing into an empty line starts from its commonest value, which spares retyping it. */
function commonestOf(row: Row | undefined, columns: Column[]) {
  const cell = commonestCell(row);
  const column = cell && columns[cell.column];
  return column && { initial: cell, cell: cellAddress(cell, column) };
}
