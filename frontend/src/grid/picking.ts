import type { Cell, Column, Row } from "../api/types";
import type { CellAddress, Change, Entry } from "../draft/change";

export function addressOf(cell: Cell, column: Column): CellAddress {
  return { record: column.id, index: cell.index, source: column.label };
}

export function pickOf(row: Row, cell: Cell, column: Column, entry?: Entry): Change {
  return {
    kind: "pick",
    target: { id: entry?.id, row: row.key },
    content: { field: cell.field, scripts: cell.scripts },
    cell: addressOf(cell, column),
  };
}

/** Whether an entry is this column's cell, as the source gave it. */
export function isPickedFrom(entry: Entry | undefined, column: Column | undefined): boolean {
  return entry?.origin?.kind === "picked" && entry.origin.record === column?.id;
}

/** Whether an entry holds typing, which a pick would throw away. */
export function isTyped(entry: Entry | undefined): boolean {
  return entry?.origin !== undefined && entry.origin.kind !== "picked";
}

/** Tells apart the columns that come from one source or file. */
export function nameOf(column: Column): string {
  return `${column.label} ${column.identifier}`.trim();
}
