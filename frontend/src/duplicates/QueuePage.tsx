import { useQuery } from "@tanstack/react-query";
import { useEffect, useState } from "react";
import { useParams } from "react-router";
import { Button } from "../ui/Button";
import { LoadFailed, Loading, Placeholder } from "../ui/Placeholder";
import { counted } from "../ui/wording";
import { useAnswering } from "./answering";
import { CaseLayout } from "./CaseLayout";
import { CaseView } from "./CaseView";
import { releaseClaim, turnQuery } from "./queries";

/** One doubt after another. The server gives no two people the same records. */
export function QueuePage() {
  const { runId: run = "" } = useParams();
  const [skipped, setSkipped] = useState<string[]>([]);
  const turn = useQuery(turnQuery(run, skipped));
  const answering = useAnswering(run);
  // A claim that cannot be given up runs out by itself.
  useEffect(() => () => void releaseClaim(run).catch(() => undefined), [run]);

  const { doubt, remaining } = turn.data ?? {};
  const title = remaining ? `${counted(remaining, "doubt")} left` : "Doubts";
  return (
    <CaseLayout run={run} title={title} answering={answering}>
      {turn.isPending && <Loading what="the next doubt" />}
      {turn.isError && (
        <LoadFailed what="the next doubt" error={turn.error} onRetry={turn.refetch} />
      )}
      {turn.isSuccess && doubt && (
        <CaseView
          run={run}
          subject={doubt}
          busy={answering.busy || turn.isPlaceholderData}
          onAnswer={(answer) => answering.answer(doubt, answer)}
          onSkip={() => setSkipped([...skipped, doubt.id])}
        />
      )}
      {turn.isSuccess && remaining === 0 && (
        <Placeholder title="No doubt is left">
          <p>Go back to the run to download the masters.</p>
        </Placeholder>
      )}
      {turn.isSuccess && !doubt && remaining !== 0 && (
        <Placeholder title="None is left for you">
          <p>You have skipped the rest, or other people are looking at them.</p>
          <Button onClick={() => (skipped.length ? setSkipped([]) : void turn.refetch())}>
            Look again
          </Button>
        </Placeholder>
      )}
    </CaseLayout>
  );
}
