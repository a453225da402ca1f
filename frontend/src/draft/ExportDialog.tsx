import { useMutation } from "@tanstack/react-query";
import { Download } from "lucide-react";
import { useState } from "react";
import { addressOf, download } from "../api/client";
import { useCollectionRecipe } from "../collections/queries";
import { useProfilesOf } from "../profiles/queries";
import { Button } from "../ui/Button";
import { Dialog, DialogActions } from "../ui/Dialog";
import { CheckField, Form } from "../ui/Form";
import { Notice } from "../ui/Notice";
import { useExportChoice } from "./exportChoice";
import { FormatFields } from "./FormatFields";

export function ExportDialog({ editionId, onClose }: { editionId: string; onClose: () => void }) {
  const [profile] = useProfilesOf(editionId);
  const { query, ...choice } = useExportChoice({ ...useCollectionRecipe(editionId), profile });
  const [provenance, setProvenance] = useState(false);
  const exporting = useMutation({
    mutationFn: () =>
      download(addressOf(`/editions/${editionId}/export`, { ...query, provenance })),
    onSuccess: onClose,
  });
  return (
    <Dialog title="Export" onClose={onClose}>
      <Form onSubmit={exporting.mutate}>
        <FormatFields {...choice} />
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
