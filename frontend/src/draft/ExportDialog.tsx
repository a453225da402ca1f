import { useMutation } from "@tanstack/react-query";
import { Download } from "lucide-react";
import { useState } from "react";
import { download } from "../api/client";
import { Button } from "../ui/Button";
import { Dialog, DialogActions } from "../ui/Dialog";
import { CheckField, Form } from "../ui/Form";
import { Notice } from "../ui/Notice";
import { defaultFormat, FormatFields } from "./FormatFields";
import { exportAddress } from "./queries";

export function ExportDialog({ editionId, onClose }: { editionId: string; onClose: () => void }) {
  const [{ format, unicode }, setChoice] = useState(defaultFormat);
  const [provenance, setProvenance] = useState(false);
  const query = { format, ...(unicode && { unicode }), ...(provenance && { provenance: "true" }) };
  const exporting = useMutation({
    mutationFn: () => download(exportAddress(editionId, query)),
    onSuccess: onClose,
  });
  return (
    <Dialog title="Export" onClose={onClose}>
      <Form onSubmit={exporting.mutate}>
        <FormatFields value={{ format, unicode }} onChange={setChoice} />
        <CheckField
          label="Record each field's source in 883"
          checked={provenance}
          onChange={setProvenance}
        />
        {exporting.error && <Notice tone="error">{exporting.error.message}</Notice>}
        <DialogActions>
          <Button onClick={onClose}>Cancel</Button>
          <Button type="submit" variant="primary" icon={Download} disabled={exporting.isPending}>
            Export
          </Button>
        </DialogActions>
      </Form>
    </Dialog>
  );
}
