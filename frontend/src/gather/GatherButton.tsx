import { Radar } from "lucide-react";
import { isUnfinished, useJobs, type useStartGather } from "../sources/jobs";
import { Button } from "../ui/Button";

interface GatherButtonProps {
  editionId: string;
  gather: ReturnType<typeof useStartGather>;
}

export function GatherButton({ editionId, gather }: GatherButtonProps) {
  const running = useJobs(editionId).some((job) => job.kind === "gather" && isUnfinished(job));
  return (
    <Button
      icon={Radar}
      title="Ask every source for records of this edition"
      disabled={running || gather.isPending}
      onClick={() => gather.mutate()}
    >
      Gather
    </Button>
  );
}
