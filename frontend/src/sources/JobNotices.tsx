import { useQuery } from "@tanstack/react-query";
import { RotateCw, X } from "lucide-react";
import type { Job } from "../api/types";
import { Button, IconButton } from "../ui/Button";
import { Notice } from "../ui/Notice";
import { isUnfinished, useDismissJob, useJobs, useRetryJob } from "./jobs";
import { sourcesQuery } from "./queries";

/** Fetches under way and those that went wrong. One that succeeded shows as its column. */
export function JobNotices({ editionId, editable }: { editionId: string; editable: boolean }) {
  return useJobs(editionId)
    .filter((job) => job.kind === "fetch" && job.state !== "done")
    .map((job) => <JobNotice key={job.id} editionId={editionId} job={job} editable={editable} />);
}

interface JobNoticeProps {
  editionId: string;
  job: Job;
  editable: boolean;
}

function JobNotice({ editionId, job, editable }: JobNoticeProps) {
  const sources = useQuery(sourcesQuery).data?.items;
  const retry = useRetryJob(editionId);
  const dismiss = useDismissJob(editionId);
  const source = sources?.find(({ name }) => name === job.source)?.label ?? job.source;

  if (isUnfinished(job)) {
    return (
      <Notice tone="busy">
        Fetching <bdi>{job.identifier}</bdi> from {source}…{" "}
        <span className="quiet">{job.message}</span>
      </Notice>
    );
  }
  const failed = job.state === "failed";
  return (
    <Notice
      tone={failed ? "error" : "caution"}
      actions={
        editable && (
          <>
            {failed && (
              <Button
                small
                icon={RotateCw}
                disabled={retry.isPending}
                onClick={() => retry.mutate(job.id)}
              >
                Retry
              </Button>
            )}
            <IconButton small icon={X} label="Dismiss" onClick={() => dismiss.mutate(job.id)} />
          </>
        )
      }
    >
      <strong>
        {source} <bdi>{job.identifier}</bdi> {failed ? "could not be fetched." : "was not found."}
      </strong>{" "}
      {(retry.error ?? dismiss.error)?.message ?? job.message}
    </Notice>
  );
}
