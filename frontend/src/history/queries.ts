import { infiniteQueryOptions, queryOptions } from "@tanstack/react-query";
import { api, unwrap } from "../api/client";
import { editionKey } from "../api/keys";

export function historyQuery(id: string) {
  return infiniteQueryOptions({
    queryKey: editionKey(id, "history"),
    queryFn: ({ pageParam: before }) =>
      unwrap(api.GET("/editions/{id}/changes", { params: { path: { id }, query: { before } } })),
    initialPageParam: 0,
    getNextPageParam: ({ items }) => {
      const oldest = items.at(-1)?.version ?? 1;
      return oldest > 1 ? oldest : undefined;
    },
  });
}

export function versionQuery(id: string, version: number) {
  return queryOptions({
    queryKey: ["version", id, version],
    queryFn: () =>
      unwrap(api.GET("/editions/{id}/record", { params: { path: { id }, query: { version } } })),
    staleTime: Infinity,
  });
}
