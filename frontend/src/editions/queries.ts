import {
  infiniteQueryOptions,
  keepPreviousData,
  queryOptions,
  useMutation,
  useQueryClient,
} from "@tanstack/react-query";
import { api, asUpload, unwrap } from "../api/client";
import { editionKey } from "../api/keys";
import type { NewEdition } from "../api/types";
import type { ListFilters } from "./listFilters";

export const listKey = ["editions"];

export function editionListQuery(filters: ListFilters & { deleted?: boolean }) {
  return infiniteQueryOptions({
    queryKey: [...listKey, filters],
    queryFn: ({ pageParam: after, signal }) =>
      unwrap(api.GET("/editions", { params: { query: { ...filters, after } }, signal })),
    initialPageParam: undefined as string | undefined,
    getNextPageParam: (page) => page.next || undefined,
    placeholderData: keepPreviousData,
  });
}

export function editionQuery(id: string) {
  return queryOptions({
    queryKey: editionKey(id, "summary"),
    queryFn: () => unwrap(api.GET("/editions/{id}", { params: { path: { id } } })),
  });
}

/** The ways to interpret the text in the start box, likeliest first. */
export function interpretationsQuery(text: string) {
  return queryOptions({
    queryKey: ["interpretations", text],
    queryFn: () => unwrap(api.GET("/readings", { params: { query: { text } } })),
    gcTime: 0, // the editions that have an identifier change
  });
}

export function createEdition(body: NewEdition) {
  return unwrap(api.POST("/editions", { body }));
}

export function createEditionFromFiles(files: File[]) {
  return unwrap(api.POST("/editions/from-files", asUpload(files)));
}

function useEditionMutation<Input = void>(id: string, request: (input: Input) => Promise<unknown>) {
  const client = useQueryClient();
  return useMutation({
    mutationFn: request,
    onSuccess: () =>
      Promise.all([
        client.invalidateQueries({ queryKey: listKey }),
        client.invalidateQueries(editionQuery(id)),
      ]),
  });
}

export function useRenameEdition(id: string) {
  return useEditionMutation(id, (name: string) =>
    unwrap(api.PATCH("/editions/{id}", { params: { path: { id } }, body: { name } })),
  );
}

export function useDeleteEdition(id: string) {
  return useEditionMutation(id, () =>
    unwrap(api.DELETE("/editions/{id}", { params: { path: { id } } })),
  );
}

export function useRestoreEdition(id: string) {
  return useEditionMutation(id, () =>
    unwrap(api.POST("/editions/{id}/restore", { params: { path: { id } } })),
  );
}
