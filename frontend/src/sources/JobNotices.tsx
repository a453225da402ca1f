import { useQuery } from "@tanstack/react-query";
import type { Job } from "../api/types";
import { Notice } from "../ui/Notice";
import { EndedJobNotice } from "./EndedJobNotice";
import { isUnfinished, useJobs } from "./jobs";
import { sourcesQuery } from "./queries";

/** Fetches under way and those that went wrong. One that succeeded needs no notice. */
export function JobNotices({ editionId, editable }: { editionId: string; editable: boolean }) {
  return useJobs(editionId)
    .filter((job) => job.kind === "fetch" && job.state !== "done")
    .map((job) => <JobNotice key={job.id} job={job} editable={editable} />);
}

function JobNotice({ job, editable }: { job: Job; editable: boolean }) {
  const sources = useQuery(sourcesQuery).data?.items;
  const source = sources?.find(({ name }) => name === job.source)?.label ?? job.source;

  if (isUnfinished(job)) {
    return (
      <Notice tone="busy">
        Fetching <bdi>{job.identifier}</bdi> from {source}…{" "}
        <span className="quiet">{job.message}</span>
      </Notice>
    );
  }
  return (
    <EndedJobNotice job={job} editable={editable} again="Retry">
      {source} <bdi>{job.identifier}</bdi>{" "}
      {job.state === "failed" ? "could not be fetched." : "was not found."}
    </EndedJobNotice>
  );
}
