import { queryOptions } from "@tanstack/react-query";
import { api, unwrap } from "../api/client";
import { editionKey } from "../api/keys";
import type { Layout } from "../api/types";
import { ranked } from "./ranking";

export function gridQuery(id: string, layout: Layout) {
  return queryOptions({
    queryKey: editionKey(id, "grid", layout),
    queryFn: async () => {
      const params = { path: { id }, query: { layout } };
      const grid = await unwrap(api.GET("/editions/{id}/grid", { params }));
      return { ...grid, rows: grid.rows.map(ranked) };
    },
  });
}
