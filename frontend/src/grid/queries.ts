import { queryOptions } from "@tanstack/react-query";
import { api, unwrap } from "../api/client";
import { editionKey } from "../api/keys";
import type { Layout } from "../api/types";

export function gridQuery(id: string, layout: Layout) {
  return queryOptions({
    queryKey: editionKey(id, "grid", layout),
    queryFn: () =>
      unwrap(api.GET("/editions/{id}/grid", { params: { path: { id }, query: { layout } } })),
  });
}
