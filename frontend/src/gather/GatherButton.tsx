import { Radar } from "lucide-react";
import { isUnfinished, useJobs, useStartGather } from "../sources/jobs";
import { Button } from "../ui/Button";
import { ErrorNotice } from "../ui/Notice";

export function GatherButton({ editionId }: { editionId: string }) {
  const gather = useStartGather(editionId);
  const running = useJobs(editionId).some((job) => job.kind === "gather" && isUnfinished(job));
  return (
    <>
      <Button
        icon={Radar}
        title="Ask every source for records of this edition"
        aria-keyshortcuts="G"
        disabled={running || gather.isPending}
        onClick={() => gather.mutate()}
      >
        Gather
      </Button>
      <ErrorNotice error={gather.error} />
    </>
  );
}
