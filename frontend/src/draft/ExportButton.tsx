import { ChevronDown, Download } from "lucide-react";
import { useState } from "react";
import { addressOf, saveAs } from "../api/client";
import { useCollectionRecipe } from "../collections/queries";
import { useGapGuard } from "../profiles/EditionGaps";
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
  const gaps = useGapGuard(editionId, "Export");
  const ready = useSaveState() === "saved" && !empty && !gaps.checking;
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
        <LinkButton
          variant="primary"
          icon={Download}
          href={address}
          download
          aria-keyshortcuts="X"
          onClick={(event) => {
            if (!gaps.warns) return;
            event.preventDefault();
            gaps.guard(() => saveAs(address, ""));
          }}
        >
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
      {gaps.dialog}
      {choosing && (
        <ExportDialog editionId={editionId} ours={ours} onClose={() => setChoosing(false)} />
      )}
    </>
  );
}
