import { queryOptions, useMutation, useQuery, useQueryClient } from "@tanstack/react-query";
import { addressOf, api, unwrap } from "../api/client";
import { editionKey } from "../api/keys";

/** Says that the records of a file are the library's own. An empty system is recognised. */
export interface Claim {
  ours?: boolean;
  system?: string;
}

const systemsQuery = queryOptions({
  queryKey: ["systems"],
  queryFn: () => unwrap(api.GET("/systems")),
  staleTime: Infinity,
});

export function useSystems() {
  return useQuery(systemsQuery).data?.items ?? [];
}

/** Marks a record as the home record or, without one, unmarks it. */
export function useMarkHome(id: string) {
  const client = useQueryClient();
  const params = { path: { id } };
  return useMutation({
    mutationFn: (body: { record: string; system: string } | undefined) =>
      unwrap(
        body
          ? api.PUT("/editions/{id}/home", { params, body })
          : api.DELETE("/editions/{id}/home", { params }),
      ),
    onSuccess: () => client.invalidateQueries({ queryKey: editionKey(id) }),
  });
}

export function changesAddress(collection: string, format: "csv" | "html"): string {
  return addressOf(`/collections/${collection}/changes`, { format });
}
