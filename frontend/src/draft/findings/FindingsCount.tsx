import type { Finding } from "../../api/types";
import { counted } from "../../ui/wording";
import { severities } from "./FindingNote";
import styles from "./Findings.module.css";

export function FindingsCount({ findings, onOpen }: { findings: Finding[]; onOpen: () => void }) {
  if (findings.length === 0) return <span className="quiet">No errors or warnings</span>;
  return (
    <button type="button" className={styles.count} title="List them all" onClick={onOpen}>
      {(["error", "warning"] as const).map((severity) => {
        const { Icon } = severities[severity];
        const count = findings.filter((finding) => finding.severity === severity).length;
        return (
          count > 0 && (
            <span key={severity} className={styles[severity]}>
              <Icon />
              {counted(count, severity)}
            </span>
          )
        );
      })}
    </button>
  );
}
