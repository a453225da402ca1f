import { useState } from "react";
import type { Edition } from "../api/types";
import { Dialog } from "../ui/Dialog";
import { Form, SelectField } from "../ui/Form";
import { ErrorNotice } from "../ui/Notice";
import { SubmitActions } from "../ui/SubmitActions";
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
        <SubmitActions action="Assign" pending={assign.isPending} onCancel={onClose} />
      </Form>
    </Dialog>
  );
}
