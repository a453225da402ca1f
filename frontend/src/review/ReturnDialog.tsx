import { useState } from "react";
import { Button } from "../ui/Button";
import { Dialog, DialogActions } from "../ui/Dialog";
import { Form, LinesField } from "../ui/Form";
import { ErrorNotice } from "../ui/Notice";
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
        <DialogActions>
          <Button onClick={onClose}>Cancel</Button>
          <Button type="submit" variant="primary" disabled={step.isPending}>
            Return
          </Button>
        </DialogActions>
      </Form>
    </Dialog>
  );
}
