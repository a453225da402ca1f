import { expect, test } from "vitest";
import { type Entry, type Pending, preview } from "../draft/change";
import { wouldReplace } from "./picking";

const lines = ["260.1", "264.1", "300.1"].map((key) => ({
  key,
  tag: key.slice(0, 3),
  faulty: false,
  comments: 0,
}));

function guardedLines(entries: Entry[]): string[] {
  return lines.filter((line) => entries.some((e) => wouldReplace(line, e))).map(({ key }) => key);
}

function typing(id?: string): Pending {
  const request = { key: "unsaved-1", request: "r", base: 1, by: "desk", at: "" };
  return { kind: "type", target: { id }, content: { field: { "264": "" } }, ...request };
}

const saved: Entry = { id: "7", field: { "264": "" }, displacedBy: ["260.1"] };

test("the server says which rows replace a field", () => {
  expect(guardedLines([saved])).toEqual(["260.1"]);
});

test("typing is guarded before it is saved", () => {
  expect(guardedLines(preview([saved], typing("7"))), "an edit").toEqual(["260.1"]);
  expect(guardedLines(preview([], typing())), "a new field").toEqual(["264.1"]);
});
