import { useState } from "react";
import type { Column } from "../api/types";
import { nameOf } from "../grid/picking";
import { Button } from "../ui/Button";
import { Dialog, DialogActions } from "../ui/Dialog";
import { Form } from "../ui/Form";
import { ErrorNotice } from "../ui/Notice";
import { useMarkHome } from "./queries";
import { SystemField } from "./SystemField";

interface HomeDialogProps {
  editionId: string;
  column: Column;
  /** The column that is the home record now. */
  current?: Column;
  onClose: () => void;
}

/** Marks a column as the library's own record, names its system, or unmarks it. */
export function HomeDialog({ editionId, column, current, onClose }: HomeDialogProps) {
  const [system, setSystem] = useState(column.home ?? "");
  const mark = useMarkHome(editionId);
  const closing = { onSuccess: onClose };
  return (
    <Dialog title="Home record" onClose={onClose}>
      <Form onSubmit={() => mark.mutate({ record: column.id, system }, closing)}>
        <p>
          Mark <bdi>{nameOf(column)}</bdi> as ours only if it is from your own catalogue. Every
          export then has its number, local fields and holdings, and can be loaded over it.
        </p>
        {current && current.id !== column.id && (
          <p>
            It takes the place of <bdi>{nameOf(current)}</bdi>.
          </p>
        )}
        <SystemField value={system} onChange={setSystem} />
        <ErrorNotice error={mark.error} />
        <DialogActions>
          {column.home && (
            <Button disabled={mark.isPending} onClick={() => mark.mutate(undefined, closing)}>
              It is not ours
            </Button>
          )}
          <Button onClick={onClose}>Cancel</Button>
          <Button type="submit" variant="primary" disabled={mark.isPending}>
            {column.home ? "Save" : "Mark as ours"}
          </Button>
        </DialogActions>
      </Form>
    </Dialog>
  );
}
