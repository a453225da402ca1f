import { queryOptions, useMutation, useQueryClient } from "@tanstack/react-query";
import { api, unwrap } from "../api/client";
import type { components } from "../api/schema";

export type Section = components["schemas"]["SectionView"];
export type Entry = components["schemas"]["EntryView"];
export type Field = components["schemas"]["SettingField"];
export type Values = Entry["values"];

export const settingsQuery = queryOptions({
  queryKey: ["settings"],
  queryFn: () => unwrap(api.GET("/settings")),
  // A refresh would put a newer version under an open form, and hide a conflict.
  refetchOnWindowFocus: false,
  refetchOnReconnect: false,
});

export const setupQuery = queryOptions({
  queryKey: ["setup"],
  queryFn: () => unwrap(api.GET("/setup")),
});

export function useSaveSection({ name, version }: Section) {
  const client = useQueryClient();
  return useMutation({
    mutationFn: (entries: Values[]) =>
      unwrap(
        api.PUT("/settings/{section}", {
          params: { path: { section: name } },
          body: { version, entries },
        }),
      ),
    onSuccess: () => client.invalidateQueries(), // nearly every reply may depend on the settings
  });
}

export function useTest({ name }: Section) {
  return useMutation({
    mutationFn: (body: { values: Values; text?: string }) =>
      unwrap(api.POST("/settings/{section}/test", { params: { path: { section: name } }, body })),
  });
}
