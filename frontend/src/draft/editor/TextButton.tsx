import { FileCode } from "lucide-react";
import { useState } from "react";
import { IconButton } from "../../ui/Button";
import { useSaveState } from "../DraftContext";
import { TextDialog } from "./TextDialog";

export function TextButton({ editionId }: { editionId: string }) {
  const [open, setOpen] = useState(false);
  const unsaved = useSaveState() !== "saved"; // the text would lack those changes
  return (
    <>
      <IconButton
        icon={FileCode}
        label="Edit as text"
        aria-keyshortcuts="T"
        disabled={unsaved && !open}
        onClick={() => setOpen(true)}
      />
      {open && <TextDialog editionId={editionId} onClose={() => setOpen(false)} />}
    </>
  );
}
