import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { useDebounce } from "use-debounce";
import { api, unwrap } from "../api/client";
import { editionKey } from "../api/keys";
import type { Op } from "../api/types";

/** What an operation would do to an edition's record. `current` is false while the preview is of an earlier operation. */
export function usePreview(id: string, op: Op | undefined) {
  const wanted = op ? JSON.stringify(op) : "";
  const [settled] = useDebounce(wanted, 200);
  const { data, error, isFetching } = useQuery({
    queryKey: editionKey(id, "draft", "preview", settled),
    queryFn: () => {
      const body = { ops: [JSON.parse(settled) as Op] };
      return unwrap(api.POST("/editions/{id}/previews", { params: { path: { id } }, body }));
    },
    enabled: settled !== "",
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
  return {
    preview: op && !error ? data : undefined,
    error,
    current: settled === wanted && !isFetching,
  };
}
