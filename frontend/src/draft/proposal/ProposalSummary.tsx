import { Button } from "../../ui/Button";
import { usePanel } from "../../workbench/view";
import { type Entry, isProposed, leaderId } from "../change";
import { useQueue } from "../DraftContext";
import { isDoubtful, originsInBase } from "./proposal";
import styles from "./Proposal.module.css";

/** How much of the record still waits for a person's decision, and the way to its reasons. */
export function ProposalSummary({ entries, editable }: { entries: Entry[]; editable: boolean }) {
  const queue = useQueue();
  const [, setPanel] = usePanel();
  const proposed = entries.filter(isProposed);
  const fields = proposed.filter(({ id }) => id !== leaderId).length;
  const doubtful = proposed.filter(isDoubtful).length;
  const base = originsInBase(entries)[0]?.source;
  const acceptAll = () =>
    queue.push({ kind: "command", op: { op: "accept" }, name: "Accepting the proposal" });
  if (!entries.some(({ origin }) => origin?.reason)) return null;
  return (
    <div className={styles.summary}>
      <button
        type="button"
        className={styles.open}
        title="Show the base, the differences from it and what is left out"
        onClick={() => setPanel({ kind: "proposal" })}
      >
        {proposed.length === 0
          ? "How it was proposed"
          : `${fields > 0 ? fields : "Leader"} proposed`}
        {doubtful > 0 && `, ${doubtful} to check`}
      </button>
      {base && (
        <span className={styles.base} title={`The base is ${base}`}>
          Base: <bdi>{base}</bdi>
        </span>
      )}
      {editable && proposed.length > 0 && (
        <Button small aria-keyshortcuts="Shift+Y" onClick={acceptAll}>
          Accept all
        </Button>
      )}
    </div>
  );
}
