import type { Value } from "../api/types";

/** The letter, and with it the colour, of the sources that share one of a line's values. */
export function valueGroupOf(values: Value[], position: number): string | undefined {
  if (values.length < 2) return undefined;
  return "ABCDE"[values.findIndex(({ columns }) => columns.includes(position))];
}
