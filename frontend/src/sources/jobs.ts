import { useMutation, useQuery, useQueryClient } from "@tanstack/react-query";
import { useEffect } from "react";
import { api, unwrap } from "../api/client";
import { editionKey } from "../api/keys";
import type { Job } from "../api/types";

const pollMilliseconds = 700;

export function isUnfinished(job: Job): boolean {
  return job.state === "queued" || job.state === "running";
}

/** An edition's fetches, watched until they end. Each one that succeeds refreshes the edition. */
export function useJobs(id: string): Job[] {
  const client = useQueryClient();
  const query = useQuery({
    queryKey: editionKey(id, "jobs"),
    queryFn: () => unwrap(api.GET("/editions/{id}/jobs", { params: { path: { id } } })),
    refetchInterval: ({ state }) => state.data?.items.some(isUnfinished) && pollMilliseconds,
  });
  const jobs = query.data?.items ?? [];

  const done = jobs.flatMap((job) => (job.state === "done" ? job.id : [])).join();
  useEffect(() => {
    if (done) void client.invalidateQueries({ queryKey: editionKey(id) });
  }, [client, id, done]);

  return jobs;
}

function useJobMutation<Input>(editionId: string, request: (input: Input) => Promise<unknown>) {
  const client = useQueryClient();
  return useMutation({
    mutationFn: request,
    onSuccess: () => client.invalidateQueries({ queryKey: editionKey(editionId, "jobs") }),
  });
}

export function useStartFetch(id: string, source: string) {
  return useJobMutation(id, (identifier: string) =>
    unwrap(
      api.POST("/editions/{id}/imports", {
        params: { path: { id } },
        body: { source, identifier },
      }),
    ),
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
