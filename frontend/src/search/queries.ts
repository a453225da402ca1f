import { queryOptions } from "@tanstack/react-query";
import { api, unwrap } from "../api/client";

// A source's answer is kept a while, and a failure is not repeated unasked.
const sparing = { staleTime: 5 * 60_000, retry: false, refetchOnWindowFocus: false };

export function searchQuery(name: string, q: string) {
  return queryOptions({
    queryKey: ["search", name, q],
    queryFn: ({ signal }) =>
      unwrap(
        api.GET("/sources/{name}/search", { params: { path: { name }, query: { q } }, signal }),
      ),
    ...sparing,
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
    ...sparing,
  });
}
