import { AddFieldButton } from "../draft/AddFieldButton";
import { useTrayCount } from "../gather/queries";
import { Button } from "../ui/Button";
import { Placeholder } from "../ui/Placeholder";
import { counted } from "../ui/wording";
import { usePanel } from "./view";
import styles from "./Workbench.module.css";

export function NoRecords({ editionId, editable }: { editionId: string; editable: boolean }) {
  const [, setPanel] = usePanel();
  const waiting = useTrayCount(editionId);
  return (
    <div className={styles.empty}>
      <Placeholder title="No records yet">
        <p>
          Each record gathered for this edition becomes a column here, beside the record that is
          built from them.
        </p>
        {editable && (
          <>
            {waiting > 0 && (
              <Button variant="primary" onClick={() => setPanel({ kind: "tray" })}>
                Look at the {counted(waiting, "record")} found
              </Button>
            )}
            <Button
              variant={waiting > 0 ? "plain" : "primary"}
              onClick={() => setPanel({ kind: "add" })}
            >
              Fetch or upload records
            </Button>
            <p>You can also drop MARC files on this page, or begin with the book in hand.</p>
            <AddFieldButton />
          </>
        )}
      </Placeholder>
    </div>
  );
}
