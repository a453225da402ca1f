import { expect, test } from "vitest";
import { markUnusual, wordsOf } from "./words";

test.each([
  ["Leipzig : Teubner, 1903.", "LEIPZIG, Teubner 1963", ["1963"]],
  ["Fo\u0308rster", "Förster, Richard", ["Richard"]],
  ["中国文学史", "中國文學史", ["國", "學"]],
  ["كتاب الأغاني", "كتاب الحيوان", ["الحيوان"]],
])("beside %s, %s differs in %j", (usual, text, unusual) => {
  const field = { "245": { ind1: " ", ind2: " ", subfields: [{ a: usual }] } };
  const runs = markUnusual(text, wordsOf(field));
  expect(runs.filter((run) => run.unusual).map((run) => run.text)).toEqual(unusual);
  expect(runs.map((run) => run.text).join("")).toBe(text);
});
