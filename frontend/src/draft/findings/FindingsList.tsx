import type { Finding } from "../../api/types";
import { FindingNote } from "./FindingNote";
import styles from "./Findings.module.css";

/** Every finding, errors first, including those about fields that the record lacks. */
export function FindingsList({ findings, editable }: { findings: Finding[]; editable: boolean }) {
  if (findings.length === 0) return <p>The record has no errors or warnings.</p>;
  const errorsFirst = findings.toSorted(
    (a, b) => Number(b.severity === "error") - Number(a.severity === "error"),
  );
  return (
    <ul className={styles.list}>
      {errorsFirst.map((finding, position) => (
        <li key={position}>
          <code>{finding.tag}</code>
          <FindingNote finding={finding} editable={editable} />
        </li>
      ))}
    </ul>
  );
}
