import { expect, test } from "vitest";
import type { Row } from "../api/types";
import type { Entry } from "../draft/change";
import { fits, toLines, withRemovedLines } from "./lines";

function row(key: string): Row {
  const tag = key.slice(0, 3);
  return { key, tag, tags: [tag], parts: [], label: "", coverage: 1, cells: [], values: [] };
}

function entry(id: string, tag: string, row?: string): Entry {
  return { id, field: { [tag]: "" }, row };
}

function layOut(rows: string[], entries: Entry[]): string[] {
  return toLines(rows.map(row), entries, [], []).map(
    (line) => `${line.row?.key ?? "-"} ${line.entry?.id ?? "-"}`,
  );
}

test("entries stand in their rows, and the leader in the leader's", () => {
  expect(
    layOut(["LDR", "245.1", "245.2"], [entry("leader", "LDR"), entry("title", "245", "245.2")]),
  ).toEqual(["LDR leader", "245.1 -", "245.2 title"]);
});

test("an entry without a row follows the rows of its tag", () => {
  expect(
    layOut(
      ["500.1", "650.1"],
      [entry("late", "900"), entry("note", "500"), entry("leader", "LDR")],
    ),
  ).toEqual(["- leader", "500.1 -", "- note", "650.1 -", "- late"]);
});

test("no entry is hidden because its row is gone or taken", () => {
  const entries = [
    entry("a", "500", "500.1"),
    entry("b", "500", "500.1"),
    entry("c", "500", "500.9"),
  ];
  expect(layOut(["500.1"], entries)).toEqual(["500.1 a", "- b", "- c"]);
});

test("a line that has gone is held between its old neighbours", () => {
  const linesOf = (...keys: string[]) => toLines(keys.map(row), [], [], []);
  const held = withRemovedLines(
    linesOf("100", "500.1", "500.3"),
    linesOf("500.1", "500.2", "500.3"),
  );
  expect(held.map(({ key }) => key)).toEqual(["100", "500.1", "500.2", "500.3"]);
});

test("close calls, faults and comments are to be checked, and nothing else", () => {
  const proposed = (tag: string, close: boolean): Entry => ({
    ...entry(tag, tag, tag),
    origin: { kind: "proposed", by: "", at: "", close },
  });
  const lines = toLines(
    ["100", "245", "260", "300", "500"].map(row),
    [proposed("100", false), proposed("245", true), entry("imprint", "260", "260")],
    [{ id: "imprint" }, {}],
    [
      { row: "300", tag: "300" },
      { row: "500", tag: "650" }, // of the other layout
    ],
  );
  const toCheck = lines.filter((line) => fits(line, "check"));
  expect(toCheck.map(({ tag }) => tag)).toEqual(["245", "260", "300"]);
});
