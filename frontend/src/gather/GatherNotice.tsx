import type { Job } from "../api/types";
import { EndedJobNotice } from "../sources/EndedJobNotice";
import { isUnfinished, useCancelJob, useJobs } from "../sources/jobs";
import { Button } from "../ui/Button";
import { Notice } from "../ui/Notice";

/** How the latest gather is going, or went. */
export function GatherNotice({ editionId, editable }: { editionId: string; editable: boolean }) {
  const job = useJobs(editionId).findLast(({ kind }) => kind === "gather");
  if (!job) return null;
  if (isUnfinished(job)) return <Gathering job={job} editable={editable} />;
  return (
    <EndedJobNotice job={job} editable={editable} again="Gather again">
      Gathering has ended{job.incomplete && ", but not every source answered"}.
    </EndedJobNotice>
  );
}

function Gathering({ job, editable }: { job: Job; editable: boolean }) {
  const cancel = useCancelJob(job.edition);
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
