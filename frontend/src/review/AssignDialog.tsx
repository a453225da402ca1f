import { useState } from "react";
import type { Edition } from "../api/types";
import { Button } from "../ui/Button";
import { Dialog, DialogActions } from "../ui/Dialog";
import { Form, SelectField } from "../ui/Form";
import { ErrorNotice } from "../ui/Notice";
import { useAssignees } from "./assignees";
import { useAssign } from "./queries";

export function AssignDialog({ edition, onClose }: { edition: Edition; onClose: () => void }) {
  const [assignee, setAssignee] = useState(edition.assignee);
  const assignees = useAssignees(edition.assignee);
  const assign = useAssign(edition.id);
  return (
    <Dialog title="Assign the edition" onClose={onClose}>
      <Form onSubmit={() => assign.mutate(assignee, { onSuccess: onClose })}>
        <SelectField
          label="Assignee"
          options={[{ value: "", label: "Nobody" }, ...assignees.options]}
          value={assignee}
          onChange={setAssignee}
        />
        <ErrorNotice error={assign.error ?? assignees.error} />
        <DialogActions>
          <Button onClick={onClose}>Cancel</Button>
          <Button type="submit" variant="primary" disabled={assign.isPending}>
            Assign
          </Button>
        </DialogActions>
      </Form>
    </Dialog>
  );
}
