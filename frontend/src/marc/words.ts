import type { JsonField } from "../api/types";
import { contentOf, fromJson } from "./field";

// Chinese has no spaces, so each of its characters counts as a word.
const word = /(\p{Script=Han}|[\p{L}\p{M}\p{N}]+)/u;
const fold = (text: string) => text.normalize("NFC").toLowerCase();

export function wordsOf(...fields: JsonField[]): Set<string> {
  const subfields = fields.flatMap((field) => contentOf(fromJson(field)));
  return new Set(subfields.flatMap(({ value }) => fold(value).split(word)));
}

/** Cuts a text into runs, and marks the words that are not among the usual ones. */
export function markUnusual(text: string, usual: Set<string>) {
  const runs: { text: string; unusual: boolean }[] = [];
  text.split(word).forEach((piece, position) => {
    const unusual = position % 2 === 1 && !usual.has(fold(piece));
    const last = runs.at(-1);
    if (last?.unusual === unusual) last.text += piece;
    else if (piece) runs.push({ text: piece, unusual });
  });
  return runs;
}
