import clsx from "clsx";
import type { Finding, Rating } from "../api/types";
import { AddFieldButton } from "../draft/AddFieldButton";
import type { Entry } from "../draft/change";
import { FindingsCount } from "../draft/findings/FindingsCount";
import { ProposalSummary } from "../draft/proposal/ProposalSummary";
import { RatingBadge } from "../quality/ScoreBadge";
import { counted } from "../ui/wording";
import styles from "./Grid.module.css";

interface DraftHeadProps {
  entries: Entry[];
  findings: Finding[];
  rating?: Rating;
  editable: boolean;
  onOpenFindings: () => void;
}

export function DraftHead({ entries, findings, rating, editable, onOpenFindings }: DraftHeadProps) {
  const fields = entries.length - 1; // the leader is always there
  return (
    <div className={clsx(styles.cell, styles.draft, styles.draftHead)} role="columnheader">
      <div className={styles.heading}>
        <strong>Your record</strong>
        <RatingBadge rating={rating} />
        <p>{fields > 0 ? counted(fields, "field") : "No fields yet"}</p>
        {editable && <AddFieldButton />}
      </div>
      {fields > 0 && <FindingsCount findings={findings} onOpen={onOpenFindings} />}
      <ProposalSummary entries={entries} editable={editable} />
    </div>
  );
}
