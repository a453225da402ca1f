import { type QueryClient, queryOptions, replaceEqualDeep } from "@tanstack/react-query";
import { api, hasStatus, unwrap } from "../api/client";
import { editionKey } from "../api/keys";
import type { Draft, Layout } from "../api/types";
import { refreshUnlessLive } from "../live/live";
import type { DraftServer } from "./changeQueue";

export function draftQuery(id: string, layout: Layout) {
  return queryOptions({
    queryKey: editionKey(id, "draft", layout),
    queryFn: () =>
      unwrap(api.GET("/editions/{id}/record", { params: { path: { id }, query: { layout } } })),
    gcTime: 0, // changes made in the other layout would be missing from a kept copy
    // A slow reload must not undo a change that was confirmed meanwhile.
    structuralSharing: (old, next) =>
      old && (old as Draft).version > (next as Draft).version ? old : replaceEqualDeep(old, next),
  });
}

/** Keeps the saved record in the query cache, where anything else may refresh it too. */
export function draftServer(client: QueryClient, id: string, layout: Layout): DraftServer {
  const { queryKey } = draftQuery(id, layout);
  return {
    saved() {
      const draft = client.getQueryData(queryKey);
      if (!draft) throw new Error("The record has not been loaded.");
      return draft;
    },
    async send(base, op, key) {
      const request = api.POST("/editions/{id}/changes", {
        params: { path: { id }, query: { layout }, header: { "Idempotency-Key": key } },
        body: { base, ops: [op] },
      });
      try {
        const draft = await unwrap(request);
        client.setQueryData(queryKey, draft);
        // A change clears the edition's needsPerson.
        void refreshUnlessLive(client, editionKey(id, "summary"));
        return draft;
      } catch (error) {
        if (hasStatus(error, 409)) await client.refetchQueries({ queryKey });
        throw error;
      }
    },
  };
}

export const formatsQuery = queryOptions({
  queryKey: ["formats"],
  queryFn: () => unwrap(api.GET("/formats")),
  staleTime: Infinity,
});
