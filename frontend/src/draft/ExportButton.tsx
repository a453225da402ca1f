import { ChevronDown, Download } from "lucide-react";
import { useState } from "react";
import { addressOf } from "../api/client";
import { useCollectionRecipe } from "../collections/queries";
import { Button, IconButton, LinkButton } from "../ui/Button";
import { useSaveState } from "./DraftContext";
import { ExportDialog } from "./ExportDialog";

/** Downloads the finished record by its collection's recipe, but never while changes are unsaved. */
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
  const { recipe, options } = useCollectionRecipe(editionId);
  const address = addressOf(`/editions/${editionId}/export`, {
    format: "marcxml",
    ...(recipe && { recipe, option: options }),
  });
  const label = recipe ? `Export MARCXML by ${recipe}` : "Export MARCXML";
  return (
    <>
      {ready ? (
        <LinkButton variant="primary" icon={Download} href={address} download aria-keyshortcuts="X">
          {label}
        </LinkButton>
      ) : (
        <Button variant="primary" icon={Download} disabled>
          {label}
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
