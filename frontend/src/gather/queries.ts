import { queryOptions, useMutation, useQuery, useQueryClient } from "@tanstack/react-query";
import { api, unwrap } from "../api/client";
import { editionKey } from "../api/keys";
import type { TrayAnswer } from "../api/types";

export function trayQuery(id: string) {
  return queryOptions({
    queryKey: editionKey(id, "tray"),
    queryFn: () => unwrap(api.GET("/editions/{id}/tray", { params: { path: { id } } })),
  });
}

export function useTrayCount(id: string): number {
  return useQuery(trayQuery(id)).data?.items.length ?? 0;
}

/** Says what a record in the tray is, or dismisses it without saying. */
export function useSettleTrayItem(id: string, record: string) {
  const client = useQueryClient();
  const request = { params: { path: { id, record } } };
  return useMutation({
    mutationFn: async (body: TrayAnswer | "dismiss") => {
      if (body === "dismiss") await unwrap(api.DELETE("/editions/{id}/tray/{record}", request));
      else await unwrap(api.POST("/editions/{id}/tray/{record}/answer", { ...request, body }));
    },
    onSuccess: () => client.invalidateQueries({ queryKey: editionKey(id) }),
  });
}
