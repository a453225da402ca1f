import { toQuery } from "../api/client";
import { certainties, type Certainty } from "./wording";

/** Which clusters are listed. It is kept in the page's address. */
export interface ClusterFilter {
  minSize?: number;
  maxSize?: number;
  certainty?: Certainty;
  dump?: string[];
}

export function runAddress(run: string, { minSize, maxSize, ...rest }: ClusterFilter = {}) {
  const query = toQuery({ minSize: minSize?.toString(), maxSize: maxSize?.toString(), ...rest });
  return `/duplicates/${run}${query && `?${query}`}`;
}

export function filterOf(address: URLSearchParams): ClusterFilter {
  return {
    minSize: Number(address.get("minSize")) || undefined,
    maxSize: Number(address.get("maxSize")) || undefined,
    certainty: certainties.find(({ value }) => value === address.get("certainty"))?.value,
    dump: address.getAll("dump"),
  };
}

export const caseAddress = (run: string, id: string) => `/duplicates/${run}/cases/${id}`;
