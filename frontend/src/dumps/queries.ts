import { queryOptions } from "@tanstack/react-query";
import { addressOf, api, type Sending, sendFile, unwrap } from "../api/client";
import type { Dump } from "../api/types";

const pollMilliseconds = 3000;

export const dumpsQuery = queryOptions({
  queryKey: ["dumps"],
  queryFn: () => unwrap(api.GET("/dumps")),
  refetchInterval: ({ state }) =>
    state.data?.items.some(({ unfinished }) => unfinished) && pollMilliseconds,
});

export function uploadDump(dump: string, file: File, replace: boolean, sending: Sending) {
  const path = `/dumps/${encodeURIComponent(dump)}${replace ? "/replace" : ""}`;
  return sendFile<Dump>(addressOf(path, { name: file.name }), file, sending);
}

export function deleteDump(dump: string) {
  return unwrap(api.DELETE("/dumps/{dump}", { params: { path: { dump } } }));
}
