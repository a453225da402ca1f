import { expect, test } from "vitest";
import type { Origin } from "../../api/types";
import { markOf } from "../../grid/picking";
import { type Entry, type Pending, preview } from "../change";
import { groupLeftOut, hasOtherBase, isDoubtful } from "./proposal";

function entry(origin: Partial<Origin>): Entry {
  return {
    id: "7",
    field: { "007": "ta" },
    origin: { kind: "proposed", by: "", at: "", ...origin },
  };
}

test("a field is doubtful until it is accepted, and an old one only if it was close", () => {
  expect(isDoubtful(entry({ certainty: "check" }))).toBe(true);
  expect(isDoubtful(entry({ certainty: "sure" }))).toBe(false);
  expect(isDoubtful(entry({ certainty: "check", kind: "picked" }))).toBe(false);
  expect(isDoubtful(entry({ confidence: 0.4, close: true }))).toBe(true);
  expect(isDoubtful(entry({ confidence: 0.4 }))).toBe(false);
});

test("only the base's own fields tell that the base has changed", () => {
  expect(hasOtherBase([entry({ record: "2", change: "kept" })], "1")).toBe(true);
  const others = [{ change: "added" }, {}, { change: "kept", kind: "picked" }] as const;
  const entries = others.map((origin) => entry({ record: "2", ...origin }));
  expect(hasOtherBase(entries, "1")).toBe(false);
});

test("a cell that the proposal altered is not marked as taken", () => {
  for (const kind of ["proposed", "picked"] as const) {
    expect(markOf(entry({ kind, record: "1" }), { id: "1" })).toBeDefined();
    expect(markOf(entry({ kind, record: "1", altered: true }), { id: "1" })).toBeUndefined();
  }
});

test("typing over a proposal drops its reason at once", () => {
  const request = { key: "unsaved-1", request: "r", base: 1, by: "desk", at: "" };
  const content = { field: { "007": "tb" } };
  const typing: Pending = { kind: "type", target: { id: "7" }, content, ...request };
  const [typed] = preview([entry({ record: "1", reason: "Why.", change: "changed" })], typing);
  expect(typed?.origin).toEqual({ kind: "edited", record: "1", by: "desk", at: "" });
});

test("what is left out is grouped by cause, each wording once and the routine last", () => {
  const left = (cause: string, tag: string, source: string) => {
    return { cause, reason: "", field: { [tag]: "x" }, record: source, index: 1, source };
  };
  const groups = groupLeftOut([
    left("of-record", "001", "A"),
    left("other-carrier", "007", "A"),
    left("other-carrier", "006", "B"),
    left("other-carrier", "007", "B"),
  ]);
  expect(groups.map(({ cause, items }) => [cause, items.map(({ sources }) => sources)])).toEqual([
    ["other-carrier", [["B"], ["A", "B"]]],
    ["of-record", [["A"]]],
  ]);
});
