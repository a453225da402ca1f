import type { Query, QueryClient } from "@tanstack/react-query";
import { editionKey } from "../api/keys";
import type { Draft, Edition, Job } from "../api/types";

/** Events within so many milliseconds cause one reload. */
const batchMilliseconds = 100;

/** The parts of an edition that a change to its record leaves as they are. */
const unaffectedByChanges = new Set<unknown>([
  "grid",
  "proposal",
  "tray",
  "collections",
  "summary",
  "deliveries",
  "joined",
]);

/**
 * Returns the handlers for the events of one stream, which reload as little as they can.
 * An edition's revision counts everything that happens to it, except its jobs. If it has
 * gone up only by the number of changes to the record, the grid is still right.
 */
export function follow(client: QueryClient, id: string) {
  let revision: number | undefined;
  let changes = 0;
  let version = 0;
  let everything = false;
  // A new stream sends no jobs event if there are no jobs, though the page may still show some.
  let jobsKnown = false;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function isStale({ queryKey, state }: Query): boolean {
    const [, , part, detail] = queryKey;
    if (part === "jobs") return !jobsKnown;
    if (everything) return true;
    // The reply to one's own change already held the new record.
    if (part === "draft" && detail !== "preview")
      return ((state.data as Draft | undefined)?.version ?? 0) < version;
    return !unaffectedByChanges.has(part);
  }

  function reload() {
    const cache = client.getQueryCache();
    const stale = new Set(cache.findAll({ queryKey: editionKey(id), predicate: isStale }));
    // Invalidating does not restart a first load, whose reply may be older than the event.
    void client.cancelQueries({ predicate: (q) => stale.has(q) && q.state.data === undefined });
    void client.invalidateQueries({ predicate: (query) => stale.has(query) });
    [everything, jobsKnown, timer] = [false, true, undefined];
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
      timer ??= setTimeout(reload, batchMilliseconds);
    },
    jobs(items: Job[]) {
      const queryKey = editionKey(id, "jobs");
      // A slow reply must not bring back a job that has ended since.
      void client.cancelQueries({ queryKey });
      client.setQueryData(queryKey, { items });
      jobsKnown = true;
    },
  };
}
