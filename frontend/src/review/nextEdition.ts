import { useMutation } from "@tanstack/react-query";
import { useNavigate } from "react-router";
import { api, unwrap } from "../api/client";
import {
  editionAddress,
  isNarrowed,
  listAddress,
  type ListFilters,
  useListFilters,
} from "../editions/listFilters";

/** The editions visited since the list was last shown, so that a skipped one is not offered again. */
const visited = new Set<string>();

export function forgetVisited() {
  visited.clear();
}

async function firstUnvisited(filters: ListFilters, after?: string): Promise<string | undefined> {
  const page = await unwrap(api.GET("/editions", { params: { query: { ...filters, after } } }));
  if (page.approximate) return undefined; // these were not in the list
  const found = page.items.find(({ id }) => !visited.has(id));
  return found?.id ?? (page.next ? firstUnvisited(filters, page.next) : undefined);
}

async function nextIn(filters: ListFilters) {
  if (filters.state || filters.changedSinceApproval) return firstUnvisited(filters);
  return (
    (await firstUnvisited({ ...filters, state: "in-review" })) ??
    firstUnvisited({ ...filters, state: "draft" })
  );
}

/**
 * Goes from an edition to the next in the list it was opened from, and after the last to
 * that list. Without one, the list is that of the editions in review.
 */
export function useNextEdition(id: string) {
  const [filters] = useListFilters();
  const list: ListFilters = isNarrowed(filters) ? filters : { state: "in-review" };
  const navigate = useNavigate();
  return useMutation({
    mutationFn: () => {
      visited.add(id);
      return nextIn(list);
    },
    onSuccess: (next) => {
      if (!next) forgetVisited();
      void navigate(next ? editionAddress(next, list) : listAddress(list));
    },
  });
}
