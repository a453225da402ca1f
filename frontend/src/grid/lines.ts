import type { Row } from "../api/types";
import { type Entry, isProposed, leaderId } from "../draft/change";
import { compareTags, isSetAtExport, leaderTag, tagOf } from "../marc/field";

/** One line of the grid: a row of the sources, an entry of the record, or both side by side. */
export interface Line {
  key: string;
  tag: string;
  row?: Row;
  entry?: Entry;
}

/** Stands each entry in its row. One that has none gets a line of its own, after the rows of its tag. */
export function toLines(rows: Row[], entries: Entry[]): Line[] {
  const lines = new Map<string, Line>(
    rows.map((row) => [row.key, { key: row.key, tag: row.tag, row }]),
  );
  const leaderRow = rows.find((row) => row.tag === leaderTag)?.key;
  const ownLines: Line[] = [];

  for (const entry of entries) {
    const line = lines.get((entry.id === leaderId ? leaderRow : entry.row) ?? "");
    if (line && !line.entry) line.entry = entry;
    else ownLines.push({ key: `own:${entry.id}`, tag: tagOf(entry.field), entry });
  }
  return [...lines.values(), ...ownLines].sort(byTag);
}

export function byTag(a: Line, b: Line): number {
  return compareTags(a.tag, b.tag);
}

export type Filter = "all" | "disputed" | "undecided";

/** Whether the sources disagree in a line, or nobody has yet chosen its value. */
export function fits({ tag, row, entry }: Omit<Line, "key">, filter: Filter): boolean {
  if (filter === "all") return true;
  if (isSetAtExport(tag)) return false;
  return filter === "disputed" ? (row?.values.length ?? 0) > 1 : !entry || isProposed(entry);
}
