import { RotateCw, X } from "lucide-react";
import type { Job } from "../api/types";
import { isUnfinished, useCancelJob, useDismissJob, useJobs, useRetryJob } from "../sources/jobs";
import { Button, IconButton } from "../ui/Button";
import { Notice } from "../ui/Notice";

/** How the latest gather is going, or went. */
export function GatherNotice({ editionId, editable }: { editionId: string; editable: boolean }) {
  const job = useJobs(editionId).findLast(({ kind }) => kind === "gather");
  if (!job) return null;
  const Stage = isUnfinished(job) ? Progress : Summary;
  return <Stage editionId={editionId} job={job} editable={editable} />;
}

interface GatherProps {
  editionId: string;
  job: Job;
  editable: boolean;
}

function Progress({ editionId, job, editable }: GatherProps) {
  const cancel = useCancelJob(editionId);
  return (
    <Notice
      tone="busy"
      actions={
        editable && (
          <Button small disabled={cancel.isPending} onClick={() => cancel.mutate(job.id)}>
            Stop
          </Button>
        )
      }
    >
      <strong>Gathering…</strong> {cancel.error?.message ?? job.message}
    </Notice>
  );
}

function Summary({ editionId, job, editable }: GatherProps) {
  const again = useRetryJob(editionId);
  const dismiss = useDismissJob(editionId);
  const failed = job.state === "failed";
  return (
    <Notice
      tone={failed ? "error" : job.state === "done" ? "info" : "caution"}
      actions={
        editable && (
          <>
            {failed && (
              <Button
                small
                icon={RotateCw}
                disabled={again.isPending}
                onClick={() => again.mutate(job.id)}
              >
                Gather again
              </Button>
            )}
            <IconButton small icon={X} label="Dismiss" onClick={() => dismiss.mutate(job.id)} />
          </>
        )
      }
    >
      <strong>Gathering has ended.</strong> {(again.error ?? dismiss.error)?.message ?? job.message}
    </Notice>
  );
}
