import { useMutation, useQueryClient } from "@tanstack/react-query";
import { create } from "zustand";
import { api, hasStatus, unwrap } from "../api/client";
import type { Case, CaseAnswer, Receipt } from "../api/types";
import { ofCase, ofRun, releaseClaim, runKey } from "./queries";

interface Given {
  run: string;
  receipt: Receipt;
  /** What was done, in words. */
  told: string;
}

/** The answers given since the page was loaded, for undoing. */
const useGiven = create<{ given: Given[] }>(() => ({ given: [] }));

function forget(undone: Given) {
  useGiven.setState(({ given }) => ({ given: given.filter((g) => g !== undone) }));
}

type Step = { subject: Case; answer: CaseAnswer } | { undo: Given };

function tell({ kind, members }: Case, { action, member }: CaseAnswer): string {
  const split = members.find(({ id }) => id === member);
  const done = {
    join: kind === "doubt" ? "Joined" : "Confirmed",
    part: "Parted",
    split: `Split off ${split?.identifier}`,
  };
  return `${done[action]}: ${members[0]?.title}`;
}

async function take(run: string, step: Step) {
  if ("undo" in step) {
    await unwrap(
      api.POST("/duplicates/runs/{id}/undo", { ...ofRun(run), body: step.undo.receipt }),
    );
    forget(step.undo);
    return releaseClaim(run); // so that the doubt that is open again comes next
  }
  const { subject, answer } = step;
  const receipt = await unwrap(
    api.POST("/duplicates/runs/{id}/cases/{case}/answer", {
      ...ofCase(run, subject.id),
      body: { ...answer, members: subject.members.map(({ id }) => id) },
    }),
  );
  const told = tell(subject, answer);
  useGiven.setState(({ given }) => ({ given: [...given, { run, receipt, told }] }));
}

export type Answering = ReturnType<typeof useAnswering>;

/** Gives and undoes answers. It is busy until the page shows what follows from one. */
export function useAnswering(run: string) {
  const client = useQueryClient();
  const last = useGiven(({ given }) => given.findLast((g) => g.run === run));
  const request = useMutation({
    mutationFn: (step: Step) => take(run, step),
    onError: (error, step) => {
      // An answer that has been replaced must not block undoing those before it.
      if ("undo" in step && hasStatus(error, 409)) forget(step.undo);
    },
    onSettled: () => client.invalidateQueries({ queryKey: runKey(run) }),
  });
  return {
    last: last?.told,
    busy: request.isPending,
    error: request.error,
    answer: (subject: Case, answer: CaseAnswer) => request.mutate({ subject, answer }),
    undo: () => last && request.mutate({ undo: last }),
  };
}
