import { useMutation, useQuery } from "@tanstack/react-query";
import { Download } from "lucide-react";
import { useState } from "react";
import { download } from "../api/client";
import { Button } from "../ui/Button";
import { Dialog, DialogActions } from "../ui/Dialog";
import { CheckField, Form, SelectField } from "../ui/Form";
import { Notice } from "../ui/Notice";
import { exportAddress, formatsQuery } from "./queries";

const unicodeForms = [
  { value: "", label: "As they are" },
  { value: "nfc", label: "Composed (NFC)" },
  { value: "nfd", label: "Decomposed (NFD)" },
];

export function ExportDialog({ editionId, onClose }: { editionId: string; onClose: () => void }) {
  const formats = useQuery(formatsQuery).data?.items ?? [];
  const [format, setFormat] = useState("marcxml");
  const [unicode, setUnicode] = useState("");
  const [provenance, setProvenance] = useState(false);
  const query = { format, ...(unicode && { unicode }), ...(provenance && { provenance: "true" }) };
  const exporting = useMutation({
    mutationFn: () => download(exportAddress(editionId, query)),
    onSuccess: onClose,
  });
  return (
    <Dialog title="Export" onClose={onClose}>
      <Form onSubmit={exporting.mutate}>
        <SelectField
          label="Format"
          options={formats.map(({ format, label }) => ({ value: format, label }))}
          value={format}
          onChange={setFormat}
        />
        <SelectField label="Accents" options={unicodeForms} value={unicode} onChange={setUnicode} />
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
