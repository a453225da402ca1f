import { expect, test } from "vitest";
import { adviceOn } from "./wording";

const figures = (wrongJoins: number, misses: number) => ({
  pairs: 60,
  hits: 9,
  wrongJoins,
  misses,
});

test.each([
  [5, 5, false, "no better"],
  [6, 0, false, "1 more wrong join, and has 5 fewer missed pairs"],
  [3, 9, true, "safer"],
  [5, 4, true, "as many wrong joins, and has 1 fewer missed pair."],
])("%i wrong joins and %i misses against five of each", (wrong, misses, recommended, words) => {
  const advice = adviceOn({ accepted: 20, shipped: figures(5, 5), fitted: figures(wrong, misses) });
  expect(advice.recommended).toBe(recommended);
  expect(advice.text).toContain(words);
});

test("a stricter model is not recommended until approved pairs have tested it", () => {
  const advice = adviceOn({ accepted: 0, shipped: figures(5, 5), fitted: figures(1, 5) });
  expect(advice.recommended).toBe(false);
});
