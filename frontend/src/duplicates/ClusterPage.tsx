import { useQuery } from "@tanstack/react-query";
import { useLocation, useNavigate, useParams } from "react-router";
import { hasStatus } from "../api/client";
import type { CaseAnswer, CaseRecords } from "../api/types";
import { LoadFailed, Loading, Placeholder } from "../ui/Placeholder";
import { caseAddress } from "./addresses";
import { useAnswering } from "./answering";
import { CaseLayout } from "./CaseLayout";
import { CaseView } from "./CaseView";
import { caseQuery } from "./queries";

export function ClusterPage() {
  const { runId: run = "", caseId = "" } = useParams();
  const query = useQuery(caseQuery(run, caseId));
  const answering = useAnswering(run);
  const navigate = useNavigate();
  const { search } = useLocation();

  function answer(cluster: CaseRecords, given: CaseAnswer) {
    answering.answer(cluster, given);
    // The address names the cluster by a member, which must be one that stays.
    const other = cluster.members.find(({ id }) => id !== caseId);
    if (given.member === caseId && other) {
      void navigate(caseAddress(run, other.id) + search, { replace: true });
    }
  }

  return (
    <CaseLayout
      run={run}
      title={query.isSuccess ? `Cluster of ${query.data.members.length} records` : "Cluster"}
      answering={answering}
    >
      {query.isPending && <Loading what="the cluster" />}
      {query.isError &&
        (hasStatus(query.error, 404) ? (
          <Placeholder title="These records are not a cluster now">
            <p>They have been parted.</p>
          </Placeholder>
        ) : (
          <LoadFailed what="the cluster" error={query.error} onRetry={query.refetch} />
        ))}
      {query.isSuccess && (
        <CaseView
          run={run}
          subject={query.data}
          busy={answering.busy}
          onAnswer={(given) => answer(query.data, given)}
        />
      )}
    </CaseLayout>
  );
}
