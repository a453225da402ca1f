import { Button } from "../../ui/Button";
import { counted } from "../../ui/wording";
import { type Entry, isProposed, leaderId } from "../change";
import { useQueue } from "../DraftContext";
import styles from "./Proposal.module.css";

/** How much of the record still waits for a person's decision. */
export function ProposalSummary({ entries, editable }: { entries: Entry[]; editable: boolean }) {
  const queue = useQueue();
  const proposed = entries.filter(isProposed);
  const fields = proposed.filter(({ id }) => id !== leaderId).length;
  const close = proposed.filter(({ origin }) => origin?.close).length;
  const acceptAll = () =>
    queue.push({ kind: "command", op: { op: "accept" }, name: "Accepting the proposal" });
  if (proposed.length === 0) return null;
  return (
    <div className={styles.summary}>
      {fields > 0 ? fields : "Leader"} proposed{close > 0 && `, ${counted(close, "close call")}`}
      {editable && (
        <Button small aria-keyshortcuts="Shift+Y" onClick={acceptAll}>
          Accept all
        </Button>
      )}
    </div>
  );
}
