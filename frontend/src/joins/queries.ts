import { queryOptions, useMutation, useQueryClient } from "@tanstack/react-query";
import { api, unwrap } from "../api/client";
import { editionKey } from "../api/keys";

const route = "/editions/{id}/joined/{other}";

export function joinedQuery(id: string) {
  return queryOptions({
    queryKey: editionKey(id, "joined"),
    queryFn: () => unwrap(api.GET("/editions/{id}/joined", { params: { path: { id } } })),
  });
}

/** The kept edition, and the one that is joined to it. */
interface Pair {
  id: string;
  other: string;
}

function usePairMutation(request: (path: Pair) => Promise<unknown>) {
  const client = useQueryClient();
  return useMutation({
    mutationFn: request,
    // Both editions, the lists, the collections and the answers depend on it.
    onSuccess: (_, { other }) => {
      client.removeQueries({ queryKey: editionKey(other), type: "inactive" });
      return client.invalidateQueries();
    },
  });
}

export function useJoin() {
  return usePairMutation((path) => unwrap(api.POST(route, { params: { path } })));
}

export function usePart() {
  return usePairMutation((path) => unwrap(api.DELETE(route, { params: { path } })));
}
