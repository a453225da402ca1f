/**
 * The query key of one part of an edition. All parts share a prefix, so that
 * `editionKey(id)` refreshes everything that is known about the edition.
 */
export function editionKey(id: string, ...part: string[]) {
  return ["edition", id, ...part];
}
