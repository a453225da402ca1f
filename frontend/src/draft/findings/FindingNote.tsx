import clsx from "clsx";
import { OctagonX, TriangleAlert } from "lucide-react";
import type { Finding } from "../../api/types";
import { Button } from "../../ui/Button";
import { useQueue, useSaveState } from "../DraftContext";
import styles from "./Findings.module.css";

export const severities = {
  error: { Icon: OctagonX, name: "Error" },
  warning: { Icon: TriangleAlert, name: "Warning" },
};

/** One fault in the record, with its fix if there is a certain one. */
export function FindingNote({ finding, editable }: { finding: Finding; editable: boolean }) {
  const { severity, message, fix } = finding;
  const { Icon, name } = severities[severity];
  const queue = useQueue();
  // A fix was worked out for the saved field, and would undo a change still on its way.
  const outdated = ["saving", "failed"].includes(useSaveState());
  return (
    <div className={clsx(styles.finding, styles[severity])}>
      <Icon />
      <p>
        <strong>{name}:</strong> <bdi>{message}</bdi>
      </p>
      {editable && fix && (
        <Button
          small
          className={styles.fix}
          disabled={outdated}
          onClick={() =>
            queue.push({ kind: "command", op: fix.op, name: `The fix to ${finding.tag}` })
          }
        >
          <bdi>{fix.label}</bdi>
        </Button>
      )}
    </div>
  );
}
