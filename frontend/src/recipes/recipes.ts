import { api, unwrap } from "../api/client";
import type { Recipe } from "../api/types";
import type { Kind } from "../rulebooks/kind";

export const recipes: Kind<Recipe> = {
  noun: "recipe",
  title: "Recipes",
  about: "A recipe changes a record step by step: on an edition's page, or as it is exported.",
  starter: `description: Say here what it is for
steps:
  # A step is add, remove, set, move or replace, and may have an if or an unless.
  - remove: 9XX
  - add: "590 ## $a Digitised by {agency}."
    unless: 590
  - set: 040b
    to: eng
  - move: 020a
    to: 020z
    if: 020q contains ebook
  - replace: 300b
    find: ill.
    with: illustrations
`,
  list: () => unwrap(api.GET("/recipes")),
  check: (text) => unwrap(api.POST("/recipes/check", { body: { text } })),
  save: (name, text, version) =>
    unwrap(api.PUT("/recipes/{name}", { params: { path: { name } }, body: { text, version } })),
  remove: (name) => unwrap(api.DELETE("/recipes/{name}", { params: { path: { name } } })),
};

/** A recipe by its name, "" for none, with options written as name=value. */
export interface RecipeChoice {
  recipe: string;
  options: string[];
}

export const noRecipe: RecipeChoice = { recipe: "", options: [] };

/** The value that a list of name=value has for a name. */
export function valueOf(options: string[], name: string): string {
  return options.findLast((each) => each.startsWith(`${name}=`))?.slice(name.length + 1) ?? "";
}

export function withOption(options: string[], name: string, value: string): string[] {
  return [...options.filter((each) => !each.startsWith(`${name}=`)), `${name}=${value}`];
}

/** The value by which an option is fed, row by row, from a column of the collection's sheet. */
export function fromColumn(column: string): string {
  return `{column:${column}}`;
}

export function columnIn(value: string): string | undefined {
  return /^\{column:(.*)\}$/s.exec(value)?.[1];
}

/** What to call each column: its heading or, if that does not single it out, its number. */
export function columnNames(headings: string[] = []): string[] {
  // A plain list has no columns to speak of.
  if (headings.length < 2) return [];
  const folded = headings.map((heading) => heading.toLowerCase());
  return headings.map((heading, at) => {
    const alone = folded.filter((other) => other === folded[at]).length === 1;
    return heading && alone ? heading : String(at + 1);
  });
}
