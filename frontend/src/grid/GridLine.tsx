import clsx from "clsx";
import { type CSSProperties, memo, useMemo, useState } from "react";
import type { Column, Finding } from "../api/types";
import { useQueue } from "../draft/DraftContext";
import { ProtectedCell } from "../home/ProtectedCell";
import { contentOf, fromJson, tagOf } from "../marc/field";
import { Subfields } from "../marc/FieldText";
import { AgreementCell, NoAgreementCell } from "./AgreementCell";
import type { Shown } from "./arrangement";
import { CellField } from "./CellField";
import { DraftCell, type Editing } from "./DraftCell";
import styles from "./Grid.module.css";
import { LabelCell } from "./LabelCell";
import { fits, type Line } from "./lines";
import { PartLine } from "./PartLine";
import { isPickedFrom, markOf, pickOf } from "./picking";
import { SourceCell } from "./SourceCell";
import { useNearViewport } from "./useNearViewport";
import { usualWords } from "./usual";

/** With more sources than this, a line's cells are drawn only once it is scrolled near. */
const mostDrawnAtOnce = 20;

interface GridLineProps extends Omit<Line, "key"> {
  lineKey: string;
  /** Whether the line above has another tag. */
  firstOfTag: boolean;
  /** Whether a pick here would throw typing away. */
  guarded: boolean;
  /** Whether its cells have the same subfields, which can then be lined up. */
  exact: boolean;
  columns: Column[];
  shown: Shown[];
  /** Absent if the line has none, so that it is not rendered again at each change. */
  findings?: Finding[];
  editable: boolean;
  onOpenComments: (row: string) => void;
}

/** A field across the record and its sources and, once opened, a line for each of its parts. */
export const GridLine = memo(function GridLine(props: GridLineProps) {
  const {
    lineKey,
    tag,
    row,
    entry,
    kept,
    firstOfTag,
    guarded,
    exact,
    columns,
    shown,
    findings,
    editable,
  } = props;
  const queue = useQueue();
  const [open, setOpen] = useState(false);
  const [editing, setEditing] = useState<Editing>();
  const [ref, nearViewport] = useNearViewport(shown.length > mostDrawnAtOnce);
  const cells = new Map(row?.cells.map((cell) => [cell.column, cell]));
  const fields = [...cells.values(), ...(entry ? [entry] : [])].map(({ field }) => fromJson(field));
  const subfieldTracks = Math.max(1, ...fields.map((field) => contentOf(field).length));
  const tags = [...new Set([...(row?.tags ?? []), entry ? tagOf(entry.field) : tag])].sort();
  const majority = row?.values[0]?.columns ?? [];
  const usual = useMemo(() => usualWords(row), [row]);
  const parts = row?.parts ?? [];
  const pickable = editable && !row?.setAtExport && !kept;
  const isPicked = (position: number) => isPickedFrom(entry, columns[position]);

  function pick(position: number, how: "push" | "ask" = "push") {
    const [cell, column] = [cells.get(position), columns[position]];
    if (row && cell && column && !isPicked(position)) queue[how](pickOf(row, cell, column, entry));
  }
  const comparing = {
    lineKey: row?.key ?? "",
    values: row?.values ?? [],
    apart: row?.apart,
    onPick: pickable ? pick : undefined,
  };

  function show(position: number) {
    const cell = cells.get(position);
    return cell && <Subfields field={cell.field} />;
  }

  return (
    <>
      <div
        className={clsx(
          styles.line,
          exact ? styles.level : styles.flowing,
          firstOfTag && styles.firstOfTag,
        )}
        style={{ "--tracks": 1 + subfieldTracks } as CSSProperties}
        ref={ref}
        role="row"
        data-flowing={!exact}
        data-line={lineKey}
        data-entry={entry?.id}
        data-check={fits(props, "check")}
        data-disputed={fits(props, "disputed")}
        data-undecided={fits(props, "undecided")}
      >
        {kept ? (
          <ProtectedCell content={kept} tagged={tags.length > 1} />
        ) : (
          <DraftCell
            tag={tag}
            tagged={tags.length > 1}
            row={row}
            entry={entry}
            columns={columns}
            editable={editable}
            editing={editing}
            onEditing={setEditing}
            findings={findings?.filter(({ id }) => entry && id === entry.id) ?? []}
          />
        )}
        <LabelCell
          lineKey={lineKey}
          tag={tag}
          tags={tags}
          label={row?.label}
          example={exact ? fields[0] : undefined}
          comments={props.comments}
          onOpenComments={() => props.onOpenComments(lineKey)}
          open={open}
          onToggle={parts.length > 0 ? () => setOpen(!open) : undefined}
        />
        {row ? (
          nearViewport && (
            <AgreementCell
              {...comparing}
              name={tag}
              coverage={row.coverage}
              columns={columns}
              show={show}
              isPicked={isPicked}
              onPick={pickable ? (at) => pick(at, guarded ? "ask" : "push") : undefined}
            />
          )
        ) : (
          <NoAgreementCell />
        )}
        {nearViewport &&
          shown.map(({ column, position }) => {
            const cell = cells.get(position);
            return (
              <SourceCell
                key={column.id}
                {...comparing}
                name={cell ? tagOf(cell.field) : tag}
                column={column}
                position={position}
                guarded={guarded}
                mark={markOf(entry, column)}
              >
                {cell && (
                  <CellField
                    field={cell.field}
                    scripts={cell.scripts}
                    tagged={tags.length > 1}
                    usual={majority.includes(position) ? undefined : usual.field}
                    usualInScripts={usual.scripts}
                  />
                )}
              </SourceCell>
            );
          })}
      </div>
      {open &&
        row &&
        parts.map((part) => (
          <PartLine
            key={part.key}
            row={row}
            part={part}
            entry={entry}
            columns={columns}
            shown={shown}
            guarded={guarded}
            pickable={pickable}
            onEdit={pickable ? () => setEditing({ part: part.key }) : undefined}
          />
        ))}
    </>
  );
});
