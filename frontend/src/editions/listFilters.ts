import { toQuery } from "../api/client";
import { useAddress } from "../app/address";
import { type State, states } from "../review/states";

/** What narrows a list of editions. An edition opened from the list carries them in its address too. */
export interface ListFilters {
  q?: string;
  state?: State;
  assignee?: string;
  collection?: string;
  needsPerson?: true;
  /** An element of the collection's profile. */
  lacks?: string;
  changedSinceApproval?: true;
}

export function isNarrowed(filters: ListFilters): boolean {
  return Object.values(filters).some(Boolean);
}

/** The filters in the page's address, and a function to change some of them. */
export function useListFilters() {
  const [address, change] = useAddress();
  const filters: ListFilters = {
    q: address.get("q") ?? undefined,
    state: states.find((state) => state === address.get("state")),
    assignee: address.get("assignee") ?? undefined,
    collection: address.get("collection") ?? undefined,
    needsPerson: address.get("needsPerson") === "true" || undefined,
    lacks: address.get("lacks") ?? undefined,
    changedSinceApproval: address.get("changedSinceApproval") === "true" || undefined,
  };
  return [filters, change] as const;
}

export function editionAddress(id: string, filters: ListFilters) {
  return { pathname: `/editions/${id}`, search: toQuery({ ...filters }) };
}

export function listAddress({ collection, ...others }: ListFilters) {
  const pathname = collection ? `/collections/${encodeURIComponent(collection)}` : "/";
  return { pathname, search: toQuery(others) };
}
