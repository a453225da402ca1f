import { queryOptions, useMutation, useQuery, useQueryClient } from "@tanstack/react-query";
import { api, unwrap } from "../api/client";
import { editionKey } from "../api/keys";
import type { Job } from "../api/types";
import { refreshUnlessLive } from "../live/live";

export function isUnfinished(job: Job): boolean {
  return job.state === "queued" || job.state === "running";
}

function jobsQuery(id: string) {
  return queryOptions({
    queryKey: editionKey(id, "jobs"),
    queryFn: () => unwrap(api.GET("/editions/{id}/jobs", { params: { path: { id } } })),
  });
}

/** An edition's fetches and gathers, the oldest first. The event stream keeps them current. */
export function useJobs(id: string): Job[] {
  return useQuery(jobsQuery(id)).data?.items ?? [];
}

function useJobMutation<Input = void>(
  editionId: string,
  request: (input: Input) => Promise<unknown>,
) {
  const client = useQueryClient();
  return useMutation({
    mutationFn: request,
    onSuccess: () => refreshUnlessLive(client, editionKey(editionId, "jobs")),
  });
}

export function useStartFetch(id: string) {
  return useJobMutation(id, (body: { source: string; identifier: string; query?: string }) =>
    unwrap(api.POST("/editions/{id}/imports", { params: { path: { id } }, body })),
  );
}

export function useStartGather(id: string) {
  return useJobMutation(id, () =>
    unwrap(api.POST("/editions/{id}/gather", { params: { path: { id } } })),
  );
}

export function useCancelJob(editionId: string) {
  return useJobMutation(editionId, (id: string) =>
    unwrap(api.POST("/jobs/{id}/cancel", { params: { path: { id } } })),
  );
}

export function useRetryJob(editionId: string) {
  return useJobMutation(editionId, (id: string) =>
    unwrap(api.POST("/jobs/{id}/retry", { params: { path: { id } } })),
  );
}

export function useDismissJob(editionId: string) {
  return useJobMutation(editionId, (id: string) =>
    unwrap(api.DELETE("/jobs/{id}", { params: { path: { id } } })),
  );
}
