import type { Cell, Column, LeftOutField, Origin, Row } from "../../api/types";
import { compareTags, tagOf } from "../../marc/field";
import { type Entry, isProposed } from "../change";

/** A proposal from before there were bases says only whether it was close. */
export function certaintyOf(origin?: Origin): Origin["certainty"] {
  return origin?.certainty ?? (origin?.close ? "close-call" : undefined);
}

/** Whether a proposed field waits for a reviser's eye. */
export function isDoubtful(entry?: Entry): boolean {
  return isProposed(entry) && (certaintyOf(entry?.origin) ?? "sure") !== "sure";
}

export function differsFromBase({ origin }: Entry): boolean {
  return origin?.change === "changed" || origin?.change === "added";
}

/** The origins of the fields that are still only proposed, and came from their proposal's base. */
export function originsInBase(entries: Entry[]): Origin[] {
  return entries
    .filter(isProposed)
    .flatMap(({ origin }) => (origin?.change && origin.change !== "added" ? [origin] : []));
}

/** Whether any field that is still only proposed came from a base other than this one. */
export function hasOtherBase(entries: Entry[], base: string): boolean {
  return originsInBase(entries).some(({ record }) => record !== base);
}

export interface Place {
  row: Row;
  cell: Cell;
  column: Column;
}

/** Finds a field of a source record in some rows of the grid. */
export function placeOf(
  { record, index }: { record?: string; index?: number },
  rows: Row[],
  columns: Column[],
): Place | undefined {
  const position = columns.findIndex(({ id }) => id === record);
  const column = columns[position];
  for (const row of rows) {
    const cell = row.cells.find((cell) => cell.column === position && cell.index === index);
    if (cell && column) return { row, cell, column };
  }
  return undefined;
}

/** The source's own field behind an entry that a proposal has altered. */
export function givenOf({ origin }: Entry, rows: Row[], columns: Column[]): Cell | undefined {
  return origin?.altered ? placeOf(origin, rows, columns)?.cell : undefined;
}

/** The causes that seldom give a reviser anything to pick. */
const routine = new Set([
  "excluded",
  "of-record",
  "of-copy",
  "local",
  "undefined",
  "empty",
  "superseded",
  "base-only",
  "other-edition",
  "other-language",
  "other-form",
  "repeats",
]);

export interface LeftOutGroup {
  cause: string;
  reason: string;
  routine: boolean;
  /** Each wording once, in the order of the tags, with all the sources that have it. */
  items: { first: LeftOutField; sources: string[] }[];
}

/** Groups what is left out by its cause, the routine causes last. */
export function groupLeftOut(fields: LeftOutField[]): LeftOutGroup[] {
  const groups = new Map<string, LeftOutGroup>();
  const sourcesOf = new Map<string, string[]>();
  for (const first of fields.toSorted((a, b) => compareTags(tagOf(a.field), tagOf(b.field)))) {
    const { cause, reason } = first;
    const group = groups.get(cause) ?? { cause, reason, routine: routine.has(cause), items: [] };
    const wording = JSON.stringify([cause, first.field, first.scripts]);
    const sources = sourcesOf.get(wording) ?? [];
    if (sources.length === 0) group.items.push({ first, sources });
    if (!sources.includes(first.source)) sources.push(first.source);
    groups.set(cause, group);
    sourcesOf.set(wording, sources);
  }
  return [...groups.values()].sort((a, b) => Number(a.routine) - Number(b.routine));
}
