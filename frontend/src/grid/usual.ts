import type { Cell, Row } from "../api/types";
import { wordsOf } from "../marc/words";

/** The cell with a row's first value: the commonest among the sources that speak for it. */
export function commonestCell(row?: Row): Cell | undefined {
  return row?.cells.find(({ column }) => column === row.values[0]?.columns[0]);
}

/**
 * The words that a row's cells are compared with: those of the commonest value, and those
 * of the 880s of the commonest value that has any.
 */
export function usualWords(row?: Row) {
  const field = commonestCell(row)?.field;
  const scripts = row?.values
    .flatMap(({ columns }) => row.cells.filter(({ column }) => columns.includes(column)))
    .find((cell) => cell.scripts?.length)?.scripts;
  return { field: field && wordsOf(field), scripts: scripts && wordsOf(...scripts) };
}
