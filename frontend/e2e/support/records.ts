import { join } from "node:path";

/** The path of one of the records written for these tests. */
export function recordPath(name: string): string {
  return join(import.meta.dirname, "../records", name);
}
