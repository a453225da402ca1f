import { useState } from "react";
import { Dialog } from "../ui/Dialog";
import { Form, LinesField } from "../ui/Form";
import { ErrorNotice } from "../ui/Notice";
import { SubmitActions } from "../ui/SubmitActions";
import { useStep } from "./queries";

export function ReturnDialog({ editionId, onClose }: { editionId: string; onClose: () => void }) {
  const [reason, setReason] = useState("");
  const step = useStep(editionId);
  return (
    <Dialog title="Return the edition" onClose={onClose}>
      <Form onSubmit={() => step.mutate({ action: "return", reason }, { onSuccess: onClose })}>
        <LinesField
          label="Reason"
          hint="The edition becomes a draft again, with this among its comments."
          rows={4}
          spellCheck
          value={reason}
          onChange={setReason}
        />
        <ErrorNotice error={step.error} />
        <SubmitActions action="Return" pending={step.isPending} onCancel={onClose} />
      </Form>
    </Dialog>
  );
}
