import clsx from "clsx";
import { Pencil } from "lucide-react";
import type { Column, JsonField, Part, Row } from "../api/types";
import type { Entry } from "../draft/change";
import { useQueue } from "../draft/DraftContext";
import { showBlanks } from "../marc/field";
import { IconButton } from "../ui/Button";
import { AgreementCell } from "./AgreementCell";
import type { Shown } from "./arrangement";
import grid from "./Grid.module.css";
import styles from "./PartLine.module.css";
import { isSubfieldKey, partOf } from "./parts";
import { cellAddress } from "./picking";
import { SourceCell } from "./SourceCell";

interface PartLineProps {
  row: Row;
  part: Part;
  entry?: Entry;
  columns: Column[];
  shown: Shown[];
  guarded: boolean;
  pickable: boolean;
  onEdit?: () => void;
}

/** One subfield or named position of an opened row, compared and picked by itself. */
export function PartLine(props: PartLineProps) {
  const { row, part, entry, columns, shown, guarded, pickable, onEdit } = props;
  const queue = useQueue();
  const coded = !isSubfieldKey(part.key);
  const code = coded ? `/${part.key}` : `$${part.key}`;
  const key = `${row.key} ${code}`;
  const cells = new Map(
    row.cells
      .filter(({ field }) => partOf(field, part.key).length > 0)
      .map((cell) => [cell.column, cell]),
  );
  const textOf = (field?: JsonField) => field && partOf(field, part.key).join(" ");

  function isPicked(position: number) {
    return entry !== undefined && textOf(entry.field) === textOf(cells.get(position)?.field);
  }

  function pick(position: number, how: "push" | "ask" = "push") {
    const [cell, column] = [cells.get(position), columns[position]];
    if (!cell || !column || isPicked(position)) return;
    const target = { id: entry?.id, row: row.key };
    queue[how]({ kind: "pick-part", target, part: part.key, cell: cellAddress(cell, column) });
  }
  const comparing = {
    lineKey: key,
    values: part.values,
    apart: row.apart,
    onPick: pickable ? pick : undefined,
  };

  function show(field?: JsonField) {
    const text = textOf(field);
    if (!coded) return <bdi className={styles.text}>{text}</bdi>;
    const meaning = part.values.find((value) => showBlanks(value.text) === text)?.meaning;
    return (
      <>
        <code>
          <bdi>{text}</bdi>
        </code>{" "}
        <span className="quiet">{meaning}</span>
      </>
    );
  }

  return (
    <div className={clsx(grid.line, styles.part)} role="row" data-line={row.key}>
      <div className={clsx(grid.cell, grid.draft, styles.draft)} role="cell">
        {show(entry?.field)}
        {onEdit && (
          <IconButton
            small
            className={styles.edit}
            icon={Pencil}
            label={`Edit ${row.tag}${code}`}
            aria-keyshortcuts="E"
            onClick={onEdit}
          />
        )}
      </div>
      <div
        className={clsx(grid.cell, grid.label, styles.label)}
        role="rowheader"
        title={part.label}
      >
        <code>{code}</code> {part.label}
      </div>
      <AgreementCell
        {...comparing}
        name={row.tag + code}
        coverage={part.coverage}
        columns={columns}
        isPicked={isPicked}
        onPick={pickable ? (at) => pick(at, guarded ? "ask" : "push") : undefined}
        show={(position) => show(cells.get(position)?.field)}
      />
      {shown.map(({ column, position }) => (
        <SourceCell
          key={column.id}
          {...comparing}
          name={row.tag + code}
          column={column}
          position={position}
          guarded={guarded}
          mark={isPicked(position) ? "Matches" : undefined}
        >
          {cells.has(position) && <div>{show(cells.get(position)?.field)}</div>}
        </SourceCell>
      ))}
    </div>
  );
}
