import type { Finding, Home, Row } from "../api/types";
import { type Content, type Entry, isProposed, leaderId } from "../draft/change";
import { isDoubtful } from "../draft/proposal/proposal";
import { compareTags, leaderTag, tagOf } from "../marc/field";
import { type Comment, isAbout } from "../review/queries";

/** One line of the grid: a row of the sources, an entry of the record, or both side by side. */
export interface Line {
  key: string;
  tag: string;
  row?: Row;
  entry?: Entry;
  /** The home record's field, if it passes through in this row. */
  kept?: Content;
  /** Whether its entry has an error or a warning. */
  faulty: boolean;
  /** How many open comments are about its row. */
  comments: number;
}

/** Puts each entry in its row. One that has none gets a line of its own, after the rows of its tag. */
export function toLines(
  rows: Row[],
  entries: Entry[],
  findings: Pick<Finding, "id">[],
  comments: Pick<Comment, "row" | "tag">[],
  home?: Home,
): Line[] {
  const lines = new Map<string, Line>();
  for (const row of rows) {
    const { key, tag } = row;
    const about = comments.filter((comment) => isAbout(comment, row));
    const kept = home?.protected.find((field) => field.row === key);
    lines.set(key, { key, tag, row, kept, faulty: false, comments: about.length });
  }
  const leaderRow = rows.find((row) => row.tag === leaderTag)?.key;

  for (const entry of entries) {
    const faulty = findings.some(({ id }) => id === entry.id);
    const line = lines.get((entry.id === leaderId ? leaderRow : entry.row) ?? "");
    const own = { key: `own:${entry.id}`, tag: tagOf(entry.field), comments: 0 };
    const place = line && !line.entry && (!line.kept || entry.protected) ? line : own;
    lines.set(place.key, { ...place, entry, faulty });
  }
  return [...lines.values()].sort((a, b) => compareTags(a.tag, b.tag));
}

/** Adds the earlier lines that have since been removed, each at its old position. */
export function withRemovedLines(lines: Line[], earlier: Line[]): Line[] {
  const all = [...lines];
  let next = 0;
  for (const line of earlier) {
    const at = all.findIndex(({ key }) => key === line.key);
    if (at < 0) all.splice(next, 0, line);
    next = (at < 0 ? next : at) + 1;
  }
  return all;
}

export const rowFilters = ["all", "record", "check", "disputed", "undecided"] as const;
export type RowFilter = (typeof rowFilters)[number];

export function fits(line: Omit<Line, "key">, filter: RowFilter): boolean {
  const { row, entry, faulty, comments } = line;
  if (line.kept && filter !== "check") return filter === "all" || filter === "record";
  switch (filter) {
    case "all":
      return true;
    case "record":
      return entry !== undefined;
    case "check":
      return faulty || comments > 0 || isDoubtful(entry);
    case "disputed":
      return !row?.setAtExport && (row?.values.length ?? 0) > 1;
    case "undecided":
      return !row?.setAtExport && (!entry || isProposed(entry));
  }
}

/** Whether a line is the leader, a control field, or a number or code: all that comes before 100. */
export function isCoded({ tag }: Line): boolean {
  return tag === leaderTag || /^0\d\d$/.test(tag);
}
