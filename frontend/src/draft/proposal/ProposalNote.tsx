import { Scale } from "lucide-react";
import type { Origin } from "../../api/types";
import { percent } from "../../ui/wording";
import styles from "./Proposal.module.css";

/** Why a field was proposed, and how sure that is. */
export function ProposalNote({ origin: { reason, confidence = 0, close } }: { origin: Origin }) {
  return (
    <p className={styles.note}>
      {close ? (
        <strong className={styles.close}>
          <Scale /> Close call
        </strong>
      ) : (
        <strong>Proposed</strong>
      )}{" "}
      <span title="Confidence">{percent(confidence)}</span> · <bdi>{reason}</bdi>
    </p>
  );
}
