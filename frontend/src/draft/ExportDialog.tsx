import { useMutation, useQuery } from "@tanstack/react-query";
import { Download } from "lucide-react";
import { useState } from "react";
import { addressOf, download } from "../api/client";
import { useCollectionRecipe } from "../collections/queries";
import { GapWarning } from "../profiles/EditionGaps";
import { useProfilesOf } from "../profiles/queries";
import { PlaceholderNotice } from "../settings/SetupNotices";
import { Button } from "../ui/Button";
import { Dialog, DialogActions } from "../ui/Dialog";
import { CheckField, Form } from "../ui/Form";
import { Notice } from "../ui/Notice";
import { useExportChoice } from "./exportChoice";
import { FormatFields } from "./FormatFields";
import { formatsQuery } from "./queries";

export function ExportDialog({
  editionId,
  ours,
  onClose,
}: {
  editionId: string;
  ours: boolean;
  onClose: () => void;
}) {
  const [profile] = useProfilesOf(editionId);
  const { query, ...choice } = useExportChoice({ ...useCollectionRecipe(editionId), profile });
  const [wanted, setWanted] = useState(false);
  const formats = useQuery(formatsQuery).data?.items;
  const holds883 = formats?.find(({ format }) => format === query.format)?.marc ?? true;
  const provenance = wanted && holds883;
  const exporting = useMutation({
    mutationFn: () =>
      download(addressOf(`/editions/${editionId}/export`, { ...query, provenance })),
    onSuccess: onClose,
  });
  return (
    <Dialog title="Export" onClose={onClose}>
      <Form onSubmit={exporting.mutate}>
        <GapWarning editionId={editionId} />
        <PlaceholderNotice />
        <FormatFields {...choice} ours={ours} />
        {holds883 && (
          <CheckField
            label="Record each field's source in 883"
            checked={provenance}
            onChange={setWanted}
          />
        )}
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
