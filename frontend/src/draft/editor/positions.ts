import type { Position } from "../../api/types";

/** A position's name as cataloguers write it: "06" or "35-37". */
export function keyOf({ from, to }: Pick<Position, "from" | "to">): string {
  return [...new Set([from, to])].map((at) => String(at).padStart(2, "0")).join("-");
}

/** Puts a code at its positions, padded with blanks. A value too short for that is first filled from the template. */
export function withCode(
  value: string,
  template: string,
  { from, to }: Pick<Position, "from" | "to">,
  code: string,
): string {
  const width = to - from + 1;
  const filled = value.length < from ? value + template.slice(value.length) : value;
  return filled.slice(0, from) + code.padEnd(width, "#").slice(0, width) + filled.slice(to + 1);
}

/** The codes in a position that takes several. */
export function codesIn(text: string): string[] {
  return /^\|+$/.test(text) ? ["|"] : Array.from(text.replaceAll("#", ""));
}

/** Sets one of several codes; a blank removes it. The fill character stands for the whole position. */
export function withOneOf(text: string, at: number, code: string, width: number): string {
  if (code.startsWith("|")) return "|".repeat(width);
  return codesIn(text).toSpliced(at, 1, code).join("").replace(/[#|]/g, "");
}
