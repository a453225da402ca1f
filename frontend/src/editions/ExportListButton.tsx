import { useQuery } from "@tanstack/react-query";
import { Download } from "lucide-react";
import { useState } from "react";
import { addressOf } from "../api/client";
import { collectionQuery } from "../collections/queries";
import { useExportChoice } from "../draft/exportChoice";
import { FormatFields } from "../draft/FormatFields";
import { noRecipe } from "../recipes/recipes";
import { Button, LinkButton } from "../ui/Button";
import { Dialog, DialogActions } from "../ui/Dialog";
import type { Narrowing } from "./queries";

interface Selection extends Narrowing {
  q: string;
}

export function ExportListButton({ disabled, ...selection }: Selection & { disabled: boolean }) {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button icon={Download} disabled={disabled} onClick={() => setOpen(true)}>
        Export…
      </Button>
      {open && <ExportListDialog {...selection} onClose={() => setOpen(false)} />}
    </>
  );
}

function ExportListDialog({ onClose, ...selection }: Selection & { onClose: () => void }) {
  const { q, ...narrowing } = selection;
  const { collection = "" } = selection;
  const usual = useQuery({ ...collectionQuery(collection), enabled: collection !== "" }).data;
  const { query, ...choice } = useExportChoice(usual ?? noRecipe);
  // A link, so that a long file streams to the disk and not into the page's memory.
  const address = addressOf("/export", { ...selection, ...query, approximate: true });
  return (
    <Dialog title="Export the records" onClose={onClose}>
      <p>
        One file with the record of every edition
        {Object.values(narrowing).some(Boolean) && " in this list"}
        {q && (
          <>
            {" "}
            that matches “<bdi>{q}</bdi>”
          </>
        )}
        . Editions whose record is empty are left out.
      </p>
      <FormatFields {...choice} />
      <DialogActions>
        <Button onClick={onClose}>Cancel</Button>
        <LinkButton variant="primary" icon={Download} href={address} download onClick={onClose}>
          Export
        </LinkButton>
      </DialogActions>
    </Dialog>
  );
}
