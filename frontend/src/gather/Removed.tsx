import { Undo2 } from "lucide-react";
import type { RemovedRecord } from "../api/types";
import { Citation } from "../sources/Citation";
import { usePutBackSourceRecord } from "../sources/queries";
import { Button } from "../ui/Button";
import { ErrorNotice } from "../ui/Notice";
import styles from "./Tray.module.css";

interface RemovedProps {
  editionId: string;
  editable: boolean;
  item: RemovedRecord;
}

/** A record that has left the tray or the grid, and the way back. */
export function Removed({ editionId, editable, item }: RemovedProps) {
  const putBack = usePutBackSourceRecord(editionId, item.id);
  return (
    <li>
      <Citation of={item} />
      <p className="quiet">
        <bdi>{item.label}</bdi> <code>{item.identifier}</code>
      </p>
      {editable && (
        <div className={styles.actions}>
          <Button icon={Undo2} disabled={putBack.isPending} onClick={() => putBack.mutate()}>
            Put back in the {item.dismissed ? "tray" : "grid"}
          </Button>
        </div>
      )}
      <ErrorNotice error={putBack.error} />
    </li>
  );
}
