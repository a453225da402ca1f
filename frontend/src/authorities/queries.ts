import { queryOptions, useMutation, useQueryClient } from "@tanstack/react-query";
import { api, unwrap } from "../api/client";
import { editionKey } from "../api/keys";
import type { components, operations } from "../api/schema";

export type DraftHeadings = components["schemas"]["DraftHeadings"];
export type DraftHeading = components["schemas"]["DraftHeading"];
export type Heading = components["schemas"]["Heading"];
export type SuggestQuery = operations["suggestHeadings"]["parameters"]["query"];

/** The headings of an edition's record, as the loaded authority files see them. */
export function headingsQuery(id: string) {
  return queryOptions({
    queryKey: editionKey(id, "headings"),
    queryFn: () => unwrap(api.GET("/editions/{id}/headings", { params: { path: { id } } })),
    gcTime: 0, // a kept copy would offer links for fields that have since been edited
  });
}

/** Finds headings in the loaded files and the live services. */
export function suggest(query: SuggestQuery) {
  // The server takes the schemes separated by commas, and reads only the first of a repeated parameter.
  const querySerializer = { array: { style: "form", explode: false } } as const;
  return unwrap(api.GET("/authorities/suggest", { params: { query }, querySerializer }));
}

export type LinkChange =
  | { kind: "all" }
  | { kind: "link"; field: string; uri: string }
  | { kind: "unlink"; field: string; value: string };

function send(id: string, base: number, change: LinkChange) {
  if (change.kind === "all")
    return api.POST("/editions/{id}/headings/links", { params: { path: { id } }, body: { base } });
  const route = "/editions/{id}/headings/{field}/links";
  const path = { id, field: change.field };
  return change.kind === "link"
    ? api.POST(route, { params: { path }, body: { base, uri: change.uri } })
    : api.DELETE(route, { params: { path, query: { base, value: change.value } } });
}

/** Changes the links of the record, based on the version that the person saw. */
export function useLinkChange(id: string, base: number) {
  const client = useQueryClient();
  return useMutation({
    mutationFn: (change: LinkChange) => unwrap(send(id, base, change)),
    onSuccess: (headings) => client.setQueryData(headingsQuery(id).queryKey, headings),
    onSettled: () => void client.invalidateQueries({ queryKey: editionKey(id) }),
  });
}
