import { queryOptions } from "@tanstack/react-query";
import { api, unwrap } from "../../api/client";
import { editionKey } from "../../api/keys";

/** What the sources give now, whatever has been decided in the record. */
export function proposalQuery(id: string) {
  return queryOptions({
    queryKey: editionKey(id, "proposal"),
    queryFn: () => unwrap(api.GET("/editions/{id}/proposal", { params: { path: { id } } })),
  });
}
