import { expect, test } from "vitest";
import { partOf } from "./parts";

test("positions are read from a fixed field, with blanks shown", () => {
  const field = { "008": "850101s1903    gw " };
  expect(partOf(field, "06")).toEqual(["s"]);
  expect(partOf(field, "15-17")).toEqual(["gw#"]);
  expect(partOf(field, "35-37")).toEqual([]);
});

test("a repeated subfield gives all its values", () => {
  const field = {
    "260": {
      subfields: [{ a: "London ;" }, { a: "Leipzig :" }, { b: "Teubner" }] as Record<
        string,
        string
      >[],
    },
  };
  expect(partOf(field, "a")).toEqual(["London ;", "Leipzig :"]);
  expect(partOf(field, "c")).toEqual([]);
});
