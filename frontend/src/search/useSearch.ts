import { useQueries, useQuery } from "@tanstack/react-query";
import { sourcesQuery } from "../sources/queries";
import { searchQuery } from "./queries";

/** Asks each source by itself, so that a slow one holds up no other. */
export function useSearch(q: string) {
  const all = useQuery(sourcesQuery).data?.items ?? [];
  const sources = q ? all.filter((source) => source.searches && !source.unavailable) : [];
  const replies = useQueries({ queries: sources.map(({ name }) => searchQuery(name, q)) });

  return sources.map((source, place) => {
    const reply = replies[place];
    const results = (reply?.data?.items ?? []).map((hit, rank) => ({
      key: `${place}-${rank}`,
      source,
      hit,
    }));
    return {
      source,
      results,
      waiting: reply?.isFetching ?? true,
      error: reply?.error,
      // It stays set while the source is asked again.
      failed: Boolean(reply?.errorUpdateCount) && !reply?.data,
      askAgain: reply?.refetch,
    };
  });
}

export type Answer = ReturnType<typeof useSearch>[number];
export type Result = Answer["results"][number];
