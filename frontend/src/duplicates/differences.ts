import type { Cell } from "../api/types";
import { wordsOf } from "../marc/words";

/** The fields by which editions are told apart: standard numbers, names, titles, description and notes. */
export function isMainField(tag: string): boolean {
  return /^(010|02[0248]|086|[124]\d\d|3(?!3[67])\d\d|5[0-3]\d|7[0137]\d|8[0-3]\d)$/.test(tag);
}

function common(sets: Set<string>[]): Set<string> {
  return new Set([...(sets[0] ?? [])].filter((word) => sets.every((set) => set.has(word))));
}

/** The words that all of a row's cells have. No record is the standard, so any other word is marked. */
export function sharedWords(cells: Pick<Cell, "field" | "scripts">[]) {
  return {
    field: common(cells.map(({ field }) => wordsOf(field))),
    scripts: common(cells.flatMap(({ scripts }) => (scripts?.length ? [wordsOf(...scripts)] : []))),
  };
}
