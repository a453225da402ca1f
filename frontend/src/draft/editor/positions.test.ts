import { expect, test } from "vitest";
import { withCode, withOneOf } from "./positions";

test("a code keeps the positions after it in their places", () => {
  expect(withCode("s1921enk0", "", { from: 5, to: 7 }, "gw")).toBe("s1921gw#0");
  expect(withCode("s1921enk0", "", { from: 1, to: 4 }, "195012")).toBe("s1950enk0");
});

test("a short value is filled up to reach a position", () => {
  expect(withCode("h", "#|#||", { from: 3, to: 3 }, "b")).toBe("h|#b|");
  expect(withCode("", "", { from: 0, to: 0 }, "h")).toBe("h");
});

test.each([
  ["a###", 1, "b", "ab"],
  ["abf#", 0, "#", "bf"],
  ["||||", 0, "a", "a"],
  ["ab##", 1, "|", "||||"],
])("in %s, code %i becomes %s", (text, at, code, expected) => {
  expect(withOneOf(text, at, code, 4)).toBe(expected);
});
