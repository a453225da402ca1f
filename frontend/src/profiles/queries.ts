import { queryOptions, useQuery } from "@tanstack/react-query";
import { api, unwrap } from "../api/client";
import { editionKey } from "../api/keys";
import type { Answer, ElementStatus } from "../api/types";
import { collectionsOfQuery } from "../collections/queries";
import type { ListFilters } from "../editions/listFilters";
import { listKey } from "../editions/queries";

/** The profiles of the collections that an edition is in, its own first. */
export function useProfilesOf(editionId: string): string[] {
  const collections = useQuery(collectionsOfQuery(editionId)).data?.items ?? [];
  return [...new Set(collections.map(({ profile }) => profile).filter(Boolean))];
}

export function checklistQuery(id: string, profile: string) {
  return queryOptions({
    queryKey: editionKey(id, "elements", profile),
    queryFn: () =>
      unwrap(api.GET("/editions/{id}/elements", { params: { path: { id }, query: { profile } } })),
  });
}

/** One element of one edition under one profile. */
export interface Slot {
  id: string;
  profile: string;
  element: string;
}

function request({ profile, ...path }: Slot, body: Answer) {
  return { params: { path, query: { profile } }, body };
}

export function saveAnswer(slot: Slot, answer: Answer) {
  return unwrap(api.PUT("/editions/{id}/elements/{element}", request(slot, answer)));
}

export function tryAnswer(slot: Slot, answer: Answer) {
  return unwrap(api.POST("/editions/{id}/elements/{element}/check", request(slot, answer)));
}

export function countOf(elements: ElementStatus[], status: ElementStatus["status"]): number {
  return elements.filter((element) => element.status === status).length;
}

/** Stands in a filter for whichever element an edition lacks. */
export const anyElement = "*";

export function gapsQuery(query: ListFilters) {
  return queryOptions({
    queryKey: [...listKey, "gaps", query],
    queryFn: ({ signal }) => unwrap(api.GET("/gaps", { params: { query }, signal })),
    gcTime: 0,
  });
}

export function gapNames(gaps: Pick<ElementStatus, "label" | "status">[]): string {
  return gaps.map(({ label, status }) => (status === "wrong" ? `${label} (wrong)` : label)).join(", ");
}
