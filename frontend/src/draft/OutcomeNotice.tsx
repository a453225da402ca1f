import { X } from "lucide-react";
import { useStore } from "zustand";
import { hasStatus } from "../api/client";
import type { Draft } from "../api/types";
import { isTyped } from "../grid/picking";
import { tagOf } from "../marc/field";
import { Button, IconButton } from "../ui/Button";
import { Notice } from "../ui/Notice";
import { entriesOf, isStep } from "./change";
import { useQueue } from "./DraftContext";

/** Says what the last change left undone. Saving goes on meanwhile. */
export function OutcomeNotice({ saved }: { saved: Draft }) {
  const queue = useQueue();
  const outcome = useStore(queue.store, (state) => state.outcome);
  if (!outcome) return null;
  const { change, refusal } = outcome;
  const dismiss = <IconButton small icon={X} label="Dismiss" onClick={queue.forgetOutcome} />;

  if (refusal && isStep(change)) {
    const op = { ...change.op, passOver: true };
    const passOver = hasStatus(refusal, 409) && (
      <Button small onClick={() => queue.push({ kind: "command", op, name: change.name })}>
        {op.op === "undo" ? "Undo the change before it" : "Redo the change after it"}
      </Button>
    );
    return (
      <Notice
        tone="caution"
        actions={
          <>
            {passOver}
            {dismiss}
          </>
        }
      >
        {refusal.message}
      </Notice>
    );
  }

  const typed = entriesOf(saved).filter(isTyped);
  if (change.kind !== "take" || typed.length === 0) return null;
  const tags = new Set(typed.map(({ field }) => tagOf(field)));
  return (
    <Notice actions={dismiss}>
      What was typed stays as it is: {[...tags].join(", ")}. To use a source’s value there, choose
      Replace in its cell.
    </Notice>
  );
}
