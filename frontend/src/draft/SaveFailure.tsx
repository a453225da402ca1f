import { useStore } from "zustand";
import { hasStatus } from "../api/client";
import type { Draft } from "../api/types";
import { tagOf } from "../marc/field";
import { Scripts, Subfields } from "../marc/FieldText";
import { Button } from "../ui/Button";
import { Notice } from "../ui/Notice";
import { counted } from "../ui/wording";
import { type Change, entriesOf, locate } from "./change";
import { useQueue } from "./DraftContext";
import { Provenance } from "./Provenance";
import styles from "./SaveFailure.module.css";

function describe(change: Change): string {
  if (change.kind === "take") return "Taking the whole record";
  if (change.kind === "remove") return "Removing a field";
  if (change.kind === "command") return change.name;
  if (change.kind === "accept") return "Accepting a field";
  if (change.kind === "pick-part") return "Picking part of a field";
  return `Your ${tagOf(change.content.field)}`;
}

/** Says why saving has stopped and offers what to do next. The change itself stays in the grid. */
export function SaveFailure({ saved }: { saved: Draft }) {
  const queue = useQueue();
  const { pending, failure, unconfirmed } = useStore(queue.store);
  const [change, ...waiting] = pending;
  if (unconfirmed && change) {
    return (
      <Notice tone="caution">
        <strong>{describe(change)} is not confirmed yet.</strong> The server or its database does
        not answer. Keep this page open: it goes on trying, and saves nothing twice.
      </Notice>
    );
  }
  if (!failure || !change) return null;

  const conflict = hasStatus(failure, 409);
  const theirs = conflict && "target" in change && locate(entriesOf(saved), change.target);
  return (
    <Notice
      tone="error"
      actions={
        <>
          <Button small onClick={() => queue.retry()}>
            {conflict ? "Keep mine" : "Try again"}
          </Button>
          <Button small onClick={() => queue.discard()}>
            {conflict ? "Keep theirs" : "Discard this change"}
          </Button>
        </>
      }
    >
      <strong>{describe(change)} was not saved.</strong> {failure.message}
      {waiting.length > 0 && ` Waiting behind it: ${counted(waiting.length, "change")}.`}
      {theirs && (
        <>
          {" It now reads:"}
          <Provenance origin={theirs.origin} />
          <div className={styles.theirs} data-flowing>
            <Subfields field={theirs.field} />
            <Scripts scripts={theirs.scripts} />
          </div>
        </>
      )}
    </Notice>
  );
}
