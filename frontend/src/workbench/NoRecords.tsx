import { AddFieldButton } from "../draft/AddFieldButton";
import { Button } from "../ui/Button";
import { Placeholder } from "../ui/Placeholder";
import styles from "./Workbench.module.css";

export function NoRecords({ editable, onAdd }: { editable: boolean; onAdd: () => void }) {
  return (
    <div className={styles.empty}>
      <Placeholder title="No records yet">
        <p>
          Each record gathered for this edition becomes a column here, beside the record that is
          built from them.
        </p>
        {editable && (
          <>
            <Button variant="primary" onClick={onAdd}>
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
