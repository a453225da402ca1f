import type { Case } from "../api/types";
import { Badge } from "../ui/Badge";
import { percent } from "../ui/wording";
import styles from "./Case.module.css";
import { certaintyOf } from "./wording";

/** Why a doubt is asked, or why a cluster's members belong together. */
export function Reasons({ subject: { members, links, question, certainty } }: { subject: Case }) {
  const numberOf = (member: string) => members.findIndex(({ id }) => id === member) + 1;
  const lines = (weakest: boolean) =>
    links
      .filter((link) => link.weakest === weakest)
      .map(({ from, to, score, answered, reasons }) => (
        <p key={`${from}-${to}`}>
          {weakest && links.length > 1 ? "The weakest link is between records" : "Records"}{" "}
          {[from, to]
            .map(numberOf)
            .toSorted((a, b) => a - b)
            .join(" and ")}
          {!answered && ` (${percent(score)})`}:{" "}
          <span className="quiet">{reasons.join("; ")}.</span>
        </p>
      ));
  const shown = certaintyOf(certainty);
  return (
    <div className={styles.reasons}>
      <h2>{question ?? <Badge tone={shown?.tone}>{shown?.label}</Badge>}</h2>
      {lines(true)}
      {links.length > 1 && (
        <details>
          <summary>The other links</summary>
          {lines(false)}
        </details>
      )}
    </div>
  );
}
