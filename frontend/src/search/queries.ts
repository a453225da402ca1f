import { queryOptions } from "@tanstack/react-query";
import { api, unwrap } from "../api/client";

// A source's answer is cached for a while, and a failed request is not retried automatically.
const cachedWithoutRetry = { staleTime: 5 * 60_000, retry: false, refetchOnWindowFocus: false };

export function searchQuery(name: string, q: string) {
  return queryOptions({
    queryKey: ["search", name, q],
    queryFn: ({ signal }) =>
      unwrap(
        api.GET("/sources/{name}/search", { params: { path: { name }, query: { q } }, signal }),
      ),
    ...cachedWithoutRetry,
  });
}

export function previewQuery(name: string, identifier: string) {
  return queryOptions({
    queryKey: ["preview", name, identifier],
    queryFn: ({ signal }) =>
      unwrap(
        api.GET("/sources/{name}/record", {
          params: { path: { name }, query: { identifier } },
          signal,
        }),
      ),
    ...cachedWithoutRetry,
  });
}
