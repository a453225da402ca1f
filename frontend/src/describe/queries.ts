import { infiniteQueryOptions, queryOptions } from "@tanstack/react-query";
import { api, hasStatus, unwrap } from "../api/client";

export const describedKey = ["described"];

/** What the person signed in has described, or only what came back to her. */
export function describedQuery(returned: boolean) {
  return infiniteQueryOptions({
    queryKey: [...describedKey, "list", returned],
    queryFn: ({ pageParam: after }) =>
      unwrap(api.GET("/descriptions", { params: { query: { returned, after } } })),
    initialPageParam: undefined as string | undefined,
    getNextPageParam: (page) => page.next,
    staleTime: 0,
  });
}

/** The answers that an edition was made of; null if it has none. */
export function keptQuery(id: string) {
  return queryOptions({
    queryKey: [...describedKey, "answers", id],
    queryFn: () =>
      unwrap(api.GET("/editions/{id}/description", { params: { path: { id } } })).catch(
        (error: unknown) => {
          if (hasStatus(error, 404)) return null;
          throw error;
        },
      ),
    staleTime: 0,
  });
}
