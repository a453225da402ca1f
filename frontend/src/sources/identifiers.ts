import type { Source } from "../api/types";

const names: Partial<Record<string, string>> = {
  oclc: "OCLC number",
  archive: "Archive identifier",
  bib: "Local number",
  hathi: "HathiTrust number",
  cts: "CTS URN",
  google: "Google Books identifier",
};

/** What a cataloguer calls a kind of identifier. Most go by their initials. */
export function identifierName(kind: string): string {
  return names[kind] ?? kind.toUpperCase();
}

/** The kinds of identifier that a source can be asked for. */
export function takenBy(source: Source): string {
  return source.takes.map(identifierName).join(", ");
}
