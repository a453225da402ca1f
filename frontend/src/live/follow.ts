import type { Query, QueryClient } from "@tanstack/react-query";
import { editionKey } from "../api/keys";
import type { Draft, Edition } from "../api/types";

/** News that comes within so many milliseconds is dealt with together. */
const gathering = 100;

/** The parts of an edition that a change to its record leaves as they are. */
const evidence = new Set<unknown>(["grid", "tray", "jobs", "collections", "summary"]);

/**
 * Turns the events of one stream into as few reloads as will do. An edition's
 * revision counts everything that happens to it, so if it has gone up by no more
 * than the changes to the record, the grid is still right.
 */
export function follow(client: QueryClient, id: string) {
  let revision: number | undefined;
  let changes = 0;
  let version = 0;
  let everything = false;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function isStale({ queryKey, state }: Query): boolean {
    const [, , part, detail] = queryKey;
    if (everything) return true;
    // One's own change has brought the record with it.
    if (part === "draft" && detail !== "preview")
      return ((state.data as Draft | undefined)?.version ?? 0) < version;
    return !evidence.has(part);
  }

  function reload() {
    const cache = client.getQueryCache();
    const stale = new Set(cache.findAll({ queryKey: editionKey(id), predicate: isStale }));
    void client.invalidateQueries({ predicate: (query) => stale.has(query) });
    [everything, timer] = [false, undefined];
  }

  return {
    change(latest: number) {
      changes += 1;
      version = latest;
    },
    edition(edition: Edition) {
      everything ||= revision === undefined || edition.revision - revision !== changes;
      [revision, changes] = [edition.revision, 0];
      client.setQueryData(editionKey(id, "summary"), edition);
      timer ??= setTimeout(reload, gathering);
    },
  };
}
