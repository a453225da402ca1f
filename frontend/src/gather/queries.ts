import { queryOptions, useMutation, useQuery, useQueryClient } from "@tanstack/react-query";
import { api, unwrap } from "../api/client";
import { editionKey } from "../api/keys";

export function trayQuery(id: string) {
  return queryOptions({
    queryKey: editionKey(id, "tray"),
    queryFn: () => unwrap(api.GET("/editions/{id}/tray", { params: { path: { id } } })),
  });
}

export function useTrayCount(id: string): number {
  return useQuery(trayQuery(id)).data?.items.length ?? 0;
}

/** Takes a record out of the tray, into the grid or away. */
export function useSettleTrayItem(id: string, record: string) {
  const client = useQueryClient();
  const request = { params: { path: { id, record } } };
  return useMutation({
    mutationFn: async (decision: "attach" | "dismiss") => {
      if (decision === "attach") await unwrap(api.POST("/editions/{id}/tray/{record}", request));
      else await unwrap(api.DELETE("/editions/{id}/tray/{record}", request));
    },
    onSuccess: () => client.invalidateQueries({ queryKey: editionKey(id) }),
  });
}
