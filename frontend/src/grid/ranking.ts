import type { Row, Value } from "../api/types";

type Counted = Pick<Value, "columns">;

/** How many of a value's sources speak for its row. */
export function supportOf({ columns }: Counted, apart: number[] = []): number {
  return columns.filter((column) => !apart.includes(column)).length;
}

/** Orders a row's values, their spellings and their columns so that the sources that speak for it come first. */
export function ranked(row: Row): Row {
  const { apart } = row;
  if (!apart) return row;
  const last = (column: number) => Number(apart.includes(column));
  const bySupport = <T extends Counted>(all: T[]) =>
    all
      .map((one) => ({ ...one, columns: one.columns.toSorted((a, b) => last(a) - last(b)) }))
      .sort((a, b) => supportOf(b, apart) - supportOf(a, apart));
  const rank = (values: Value[]) =>
    bySupport(values).map((value) => {
      const variants = value.variants && bySupport(value.variants);
      return { ...value, variants, text: variants?.[0]?.text ?? value.text };
    });
  const parts = row.parts.map((part) => ({ ...part, values: rank(part.values) }));
  return { ...row, values: rank(row.values), parts };
}
