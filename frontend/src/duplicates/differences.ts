import type { Cell, JsonField } from "../api/types";
import { contentOf, fromJson } from "../marc/field";
import { wordsOf } from "../marc/words";

/** The fields by which editions are told apart: standard numbers, names, titles, description and notes. */
export function isMainField(tag: string): boolean {
  return /^(010|02[0248]|086|[124]\d\d|3(?!3[67])\d\d|5[0-3]\d|7[0137]\d|8[0-3]\d)$/.test(tag);
}

interface Line {
  tag: string;
  cells: Pick<Cell, "column" | "field" | "scripts">[];
}

/** The words that more than half of the members have, among those that have any of the fields. */
function ofMost(members: JsonField[][]): Set<string> {
  const sets = members.filter((fields) => fields.length > 0).map((fields) => wordsOf(...fields));
  const isUsual = (word: string) => 2 * sets.filter((set) => set.has(word)).length > sets.length;
  return new Set([...new Set(sets.flatMap((set) => [...set]))].filter(isUsual));
}

/** Subfields such as $0 and $2 tell how a field was coded, and nothing of the book. */
function codingOf(field: JsonField): JsonField {
  const coding = contentOf(fromJson(field)).filter(({ code }) => /[0-24-9]/.test(code));
  return { "500": { subfields: coding.map(({ code, value }) => ({ [code]: value })) } };
}

/**
 * The words of a row that are not marked. The columns of one party count as one, so each side
 * of a doubt shows what the other lacks. A party without the field is heard by its others of that tag.
 */
export function unmarkedWords(row: Line, rows: Line[], partyOf: number[]) {
  const kin = rows.filter(({ tag }) => tag === row.tag).flatMap(({ cells }) => cells);
  const members = [...new Set(partyOf)].map((party) => {
    const own = row.cells.filter(({ column }) => partyOf[column] === party);
    return own.length > 0 ? own : kin.filter(({ column }) => partyOf[column] === party);
  });
  return {
    field: new Set([
      ...ofMost(members.map((cells) => cells.map(({ field }) => field))),
      ...wordsOf(...row.cells.map(({ field }) => codingOf(field))),
    ]),
    scripts: ofMost(members.map((cells) => cells.flatMap(({ scripts }) => scripts ?? []))),
  };
}
