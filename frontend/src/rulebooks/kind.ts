import { useQuery } from "@tanstack/react-query";
import type { Recipe } from "../api/types";

/** What every kind of rulebook has. */
export type Rulebook = Omit<Recipe, "options">;

/** A kind of YAML file that an institution keeps, and its API calls. */
export interface Kind<T extends Rulebook> {
  noun: string;
  /** The title of its pages. In lower case it is their URL path. */
  title: string;
  about: string;
  /** The initial text of a new one. */
  starter: string;
  list: () => Promise<{ items: T[] }>;
  check: (text: string) => Promise<T>;
  save: (name: string, text: string, version: number) => Promise<T>;
  remove: (name: string) => Promise<unknown>;
}

export function pageOf({ title }: { title: string }): string {
  return `/${title.toLowerCase()}`;
}

export function useRulebooks<T extends Rulebook>(kind: Kind<T>) {
  return useQuery({ queryKey: [kind.title], queryFn: kind.list, select: ({ items }) => items });
}

export const origins = { "built-in": "Built in", disk: "On the server's disk", saved: "Saved" };
