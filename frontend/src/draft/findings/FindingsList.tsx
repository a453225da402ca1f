import type { Finding } from "../../api/types";
import { Button } from "../../ui/Button";
import { FindingNote } from "./FindingNote";
import styles from "./Findings.module.css";

interface FindingsListProps {
  findings: Finding[];
  editable: boolean;
  onShow: (entry: string) => void;
}

/** Every finding, errors first, including those about fields that the record lacks. */
export function FindingsList({ findings, editable, onShow }: FindingsListProps) {
  if (findings.length === 0) return <p>The record has no errors or warnings.</p>;
  const errorsFirst = findings.toSorted(
    (a, b) => Number(b.severity === "error") - Number(a.severity === "error"),
  );
  return (
    <ul className={styles.list}>
      {errorsFirst.map((finding, position) => {
        const { id, tag } = finding;
        return (
          <li key={position}>
            {id ? (
              <Button small aria-label={`Go to ${tag}`} onClick={() => onShow(id)}>
                <code>{tag}</code>
              </Button>
            ) : (
              <code>{tag}</code>
            )}
            <FindingNote finding={finding} editable={editable} />
          </li>
        );
      })}
    </ul>
  );
}
