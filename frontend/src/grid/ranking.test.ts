import { expect, test } from "vitest";
import type { Row } from "../api/types";
import { ranked } from "./ranking";

const value = (text: string, ...columns: number[]) => ({ text, columns, count: columns.length });

test("the sources that speak for a row rank its values, whose counts stay", () => {
  const variants = [value("HEINEMANN", 0), value("Heinemann", 4)];
  const values = [value("Oxford", 1, 2, 3), { ...value("HEINEMANN", 0, 4), variants }];
  const part = { key: "b", label: "", coverage: 1, values };
  const row: Row = { ...part, tag: "260", tags: [], cells: [], parts: [part], apart: [0, 1, 2, 3] };

  const expected = [{ text: "Heinemann", count: 2, columns: [4, 0] }, value("Oxford", 1, 2, 3)];
  expect(ranked(row)).toMatchObject({ values: expected, parts: [{ values: expected }] });
});
