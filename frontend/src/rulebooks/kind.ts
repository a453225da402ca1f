import { useQuery } from "@tanstack/react-query";
import type { Recipe } from "../api/types";

/** What every kind of rulebook has. */
export type Rulebook = Omit<Recipe, "options">;

/** A kind of YAML file that an institution keeps, and the ways to the server for it. */
export interface Kind<T extends Rulebook> {
  noun: string;
  /** The title of its pages. In small letters it is their address. */
  title: string;
  about: string;
  /** What a new one begins as. */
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
