import { queryOptions, useMutation, useQueryClient } from "@tanstack/react-query";
import { api, asUpload, apiRoot, unwrap } from "../api/client";
import { editionKey } from "../api/keys";
import type { Verdict } from "../api/types";
import type { Claim } from "../home/queries";

export const sourcesQuery = queryOptions({
  queryKey: ["sources"],
  queryFn: () => unwrap(api.GET("/sources")),
});

export function sourceRecordQuery(id: string, record: string) {
  return queryOptions({
    queryKey: ["source record", id, record],
    queryFn: () =>
      unwrap(api.GET("/editions/{id}/records/{record}", { params: { path: { id, record } } })),
    staleTime: Infinity, // a source record never changes
  });
}

export function originalAddress(id: string, record: string): string {
  return `${apiRoot}/editions/${id}/records/${record}/original`;
}

export function titlePageAddress(id: string, record: string): string {
  return `${apiRoot}/editions/${id}/records/${record}/title-page`;
}

export function useUpload(id: string, claim?: Claim) {
  const client = useQueryClient();
  return useMutation({
    mutationFn: (files: File[]) =>
      unwrap(
        api.POST("/editions/{id}/records", {
          params: { path: { id }, query: claim },
          ...asUpload(files),
        }),
      ),
    onSuccess: () => client.invalidateQueries({ queryKey: editionKey(id) }),
  });
}

export function useRemoveSourceRecord(id: string, record: string) {
  const client = useQueryClient();
  return useMutation({
    mutationFn: () =>
      unwrap(api.DELETE("/editions/{id}/records/{record}", { params: { path: { id, record } } })),
    onSuccess: () => void client.invalidateQueries({ queryKey: editionKey(id) }),
  });
}

export function usePutBackSourceRecord(id: string, record: string) {
  const client = useQueryClient();
  const request = { params: { path: { id, record } } };
  return useMutation({
    mutationFn: () => unwrap(api.POST("/editions/{id}/records/{record}/restore", request)),
    onSuccess: () => client.invalidateQueries({ queryKey: editionKey(id) }),
  });
}

/** What a person decides about a source. An empty verdict goes back to the computed one. */
export interface ColumnPatch {
  verdict?: Verdict | "";
  aside?: boolean;
  reference?: true;
  base?: boolean;
}

export function useUpdateColumn(id: string) {
  const client = useQueryClient();
  return useMutation({
    mutationFn: ({ record, ...body }: ColumnPatch & { record: string }) =>
      unwrap(
        api.PATCH("/editions/{id}/records/{record}", { params: { path: { id, record } }, body }),
      ),
    onSuccess: () => client.invalidateQueries({ queryKey: editionKey(id) }),
  });
}
