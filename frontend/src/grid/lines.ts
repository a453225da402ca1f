import type { Row } from "../api/types";
import { type Entry, leaderId } from "../draft/change";
import { compareTags, leaderTag, tagOf } from "../marc/field";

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
  return [...lines.values(), ...ownLines].sort((a, b) => compareTags(a.tag, b.tag));
}
