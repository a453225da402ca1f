import {
  infiniteQueryOptions,
  queryOptions,
  useMutation,
  useQuery,
  useQueryClient,
} from "@tanstack/react-query";
import { useEffect } from "react";
import { api, apiRoot, asUpload, unwrap } from "../api/client";
import { editionKey } from "../api/keys";
import type { Collection } from "../api/types";
import { listKey } from "../editions/queries";
import type { Claim } from "../home/queries";
import { noRecipe, type RecipeChoice } from "../recipes/recipes";
import type { ColumnChoices } from "./sheetColumns";

const pollMilliseconds = 1000;
const rowsAPage = 500;

export function isUnderWay(collection: Collection): boolean {
  return collection.finished < collection.rows || collection.loading === true;
}

export const collectionsQuery = queryOptions({
  queryKey: ["collections"],
  queryFn: () => unwrap(api.GET("/collections")),
  refetchInterval: ({ state }) => state.data?.items.some(isUnderWay) && pollMilliseconds,
});

export function rowsQuery(id: string) {
  return infiniteQueryOptions({
    queryKey: ["collection rows", id],
    queryFn: ({ pageParam: after }) =>
      unwrap(api.GET("/collections/{id}/rows", { params: { path: { id }, query: { after } } })),
    initialPageParam: 0,
    getNextPageParam: ({ items }) => items[rowsAPage - 1]?.number,
  });
}

export function collectionQuery(id: string) {
  return queryOptions({
    queryKey: ["collection", id],
    queryFn: () => unwrap(api.GET("/collections/{id}", { params: { path: { id } } })),
  });
}

export function collectionsOfQuery(id: string) {
  return queryOptions({
    queryKey: editionKey(id, "collections"),
    queryFn: () => unwrap(api.GET("/editions/{id}/collections", { params: { path: { id } } })),
  });
}

/** The recipe of the latest collection that an edition is in and that has one. */
export function useCollectionRecipe(editionId: string): RecipeChoice {
  const collections = useQuery(collectionsOfQuery(editionId)).data?.items;
  const { recipe, options } = collections?.find(({ recipe }) => recipe) ?? noRecipe;
  return { recipe, options };
}

/** A collection, polled until its last row is done. Its editions and its report reload with it. */
export function useCollection(id: string) {
  const client = useQueryClient();
  const query = useQuery({
    ...collectionQuery(id),
    refetchInterval: ({ state }) => state.data && isUnderWay(state.data) && pollMilliseconds,
  });

  const finished = query.data?.finished;
  useEffect(() => {
    if (!finished) return;
    void client.invalidateQueries({ queryKey: listKey });
    void client.invalidateQueries({ queryKey: rowsQuery(id).queryKey });
  }, [client, id, finished]);

  return query;
}

function useCollectionMutation<Input>(id: string, request: (input: Input) => Promise<Collection>) {
  const client = useQueryClient();
  return useMutation({
    mutationFn: request,
    onSuccess: (collection) => {
      client.setQueryData(collectionQuery(id).queryKey, collection);
      void client.invalidateQueries({ queryKey: rowsQuery(id).queryKey });
      void client.invalidateQueries({ queryKey: collectionsQuery.queryKey });
    },
  });
}

export function useRenameCollection(id: string) {
  return useCollectionMutation(id, (name: string) =>
    unwrap(api.PATCH("/collections/{id}", { params: { path: { id } }, body: { name } })),
  );
}

export function useControlBatch(id: string) {
  return useCollectionMutation(id, (action: "stop" | "retry") =>
    unwrap(api.POST(`/collections/{id}/${action}`, { params: { path: { id } } })),
  );
}

export function useDeleteCollection(id: string) {
  const client = useQueryClient();
  return useMutation({
    mutationFn: () => unwrap(api.DELETE("/collections/{id}", { params: { path: { id } } })),
    onSuccess: () => client.invalidateQueries({ queryKey: collectionsQuery.queryKey }),
  });
}

export function createCollection(collection: string, file: File, how: Claim & ColumnChoices) {
  return unwrap(
    api.POST("/collections", { params: { query: { collection, ...how } }, ...asUpload([file]) }),
  );
}

/** How many records the load under a name has stored. */
export function useLoadedSoFar(name: string): number {
  const { data } = useQuery({ ...collectionsQuery, refetchInterval: pollMilliseconds });
  return data?.items.find((each) => each.loading && each.name === name)?.rows ?? 0;
}

/** Sends the file as the body, which the browser streams from the disk. */
export function loadCollection(collection: string, file: File, claim: Claim, signal: AbortSignal) {
  const query = { collection, name: file.name, ...claim };
  const headers = { "Content-Type": "application/octet-stream" };
  return unwrap(
    api.POST("/collections/load", {
      params: { query },
      headers,
      signal,
      body: "",
      bodySerializer: () => file,
    }),
  );
}

export function reportAddress(id: string): string {
  return `${apiRoot}/collections/${id}/report`;
}
