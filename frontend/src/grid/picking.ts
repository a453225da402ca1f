import type { Cell, Column, Row } from "../api/types";
import { type CellAddress, type Change, type Entry, isProposed, isUnsaved } from "../draft/change";
import { tagOf } from "../marc/field";
import type { Line } from "./lines";

export function cellAddress(cell: Cell, column: Column): CellAddress {
  return { record: column.id, index: cell.index, source: column.label };
}

export function pickOf(row: Row, cell: Cell, column: Column, entry?: Entry): Change {
  return {
    kind: "pick",
    target: { id: entry?.id, row: row.key },
    content: { field: cell.field, scripts: cell.scripts },
    cell: cellAddress(cell, column),
  };
}

/** Whether an entry is this column's cell, as the source gave it. */
export function isPickedFrom(entry: Entry | undefined, column?: Pick<Column, "id">): boolean {
  return entry?.origin?.kind === "picked" && isCellOf(entry, column);
}

function isCellOf(entry: Entry | undefined, column?: Pick<Column, "id">): boolean {
  return entry?.origin?.record === column?.id && !entry?.origin?.altered;
}

export function markOf(entry: Entry | undefined, column: Pick<Column, "id">) {
  if (isPickedFrom(entry, column)) return "Picked";
  return isProposed(entry) && isCellOf(entry, column) ? "Proposed" : undefined;
}

/** How many sources count in the statistics. */
export function votersOf(columns: Column[]): number {
  return columns.filter(({ aside }) => !aside).length;
}

export function isTyped(entry: Entry): boolean {
  return entry.origin?.kind === "typed" || entry.origin?.kind === "edited";
}

/** Whether a pick in a line would replace an entry. */
export function wouldReplace(line: Line, entry: Entry): boolean {
  if (entry === line.entry) return true;
  // The server has not said yet what replaces a new field, so every line of its tag counts.
  if (isUnsaved(entry)) return tagOf(entry.field) === line.tag;
  return entry.displacedBy?.includes(line.key) ?? false;
}

/** Tells apart the columns that come from one source or file. */
export function nameOf(column: Column): string {
  return `${column.label} ${column.identifier}`.trim();
}
