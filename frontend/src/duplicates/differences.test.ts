import { expect, test } from "vitest";
import { markUnusual } from "../marc/words";
import { unmarkedWords } from "./differences";

/** A row of notes, with a text for each member. An empty one lacks the field. */
const row = (...texts: string[]) => ({
  tag: "500",
  cells: texts.flatMap((a, column) =>
    a ? [{ column, field: { "500": { subfields: [{ a }] } } }] : [],
  ),
});

const marked = (text: string, usual: Set<string>) =>
  markUnusual(text, usual).flatMap((run) => (run.unusual ? [run.text] : []));

test("among several records only the odd one is marked", () => {
  const line = row("120 pages", "120 pages", "150 pages");
  expect(marked("120 150 pages", unmarkedWords(line, [line], [0, 1, 2]).field)).toEqual(["150"]);
});

test("the larger side of a doubt does not outvote the smaller", () => {
  const line = row("Sextets", "Sextets, volume 1", "Sextets, volume 1");
  expect(marked("Sextets, volume", unmarkedWords(line, [line], [0, 1, 1]).field)).toEqual([
    "volume",
  ]);
});

test("notes that do not line up are still compared", () => {
  const [first, second] = [row("Signed in May", ""), row("", "Signed in June")];
  expect(marked("Signed in May", unmarkedWords(first, [first, second], [0, 1]).field)).toEqual([
    "May",
  ]);
  expect(marked("Signed in May", unmarkedWords(first, [first], [0, 1]).field)).toEqual([]);
});
