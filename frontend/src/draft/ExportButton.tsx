import { ChevronDown, Download } from "lucide-react";
import { useState } from "react";
import { addressOf } from "../api/client";
import { Button, IconButton, LinkButton } from "../ui/Button";
import { useSaveState } from "./DraftContext";
import { ExportDialog } from "./ExportDialog";

/** Downloads the finished record, but never one that differs from what the page shows. */
export function ExportButton({
  editionId,
  empty,
  ours,
}: {
  editionId: string;
  ours: boolean;
  empty: boolean;
}) {
  const ready = useSaveState() === "saved" && !empty;
  const [choosing, setChoosing] = useState(false);
  const address = addressOf(`/editions/${editionId}/export`, { format: "marcxml" });
  return (
    <>
      {ready ? (
        <LinkButton variant="primary" icon={Download} href={address} download aria-keyshortcuts="X">
          Export MARCXML
        </LinkButton>
      ) : (
        <Button variant="primary" icon={Download} disabled>
          Export MARCXML
        </Button>
      )}
      <IconButton
        icon={ChevronDown}
        label="Other ways to export"
        disabled={!ready}
        onClick={() => setChoosing(true)}
      />
      {choosing && (
        <ExportDialog editionId={editionId} ours={ours} onClose={() => setChoosing(false)} />
      )}
    </>
  );
}
