import { RotateCw, X } from "lucide-react";
import type { ReactNode } from "react";
import type { Job } from "../api/types";
import { Button, IconButton } from "../ui/Button";
import { Notice } from "../ui/Notice";
import { useDismissJob, useRetryJob } from "./jobs";

interface EndedJobNoticeProps {
  job: Job;
  editable: boolean;
  /** What the button that runs it again says. */
  again: string;
  /** The heading, which the job's own message follows. */
  children: ReactNode;
}

/** How a fetch or a gather went, in the colour of its outcome. */
export function EndedJobNotice({ job, editable, again, children }: EndedJobNoticeProps) {
  const retry = useRetryJob(job.edition);
  const dismiss = useDismissJob(job.edition);
  const failed = job.state === "failed";
  return (
    <Notice
      tone={failed ? "error" : job.state === "done" && !job.incomplete ? "info" : "caution"}
      actions={
        editable && (
          <>
            {(failed || job.incomplete) && (
              <Button
                small
                icon={RotateCw}
                disabled={retry.isPending}
                onClick={() => retry.mutate(job.id)}
              >
                {again}
              </Button>
            )}
            <IconButton small icon={X} label="Dismiss" onClick={() => dismiss.mutate(job.id)} />
          </>
        )
      }
    >
      <strong>{children}</strong> {(retry.error ?? dismiss.error)?.message ?? job.message}
    </Notice>
  );
}
