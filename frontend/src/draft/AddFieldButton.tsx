import { Plus } from "lucide-react";
import { useState } from "react";
import { Button } from "../ui/Button";
import { Dialog } from "../ui/Dialog";
import type { Content } from "./change";
import { FieldEditor } from "./editor/FieldEditor";

const untagged: Content = { field: { "": { ind1: " ", ind2: " ", subfields: [{ a: "" }] } } };

/** Adds a field that no source has. */
export function AddFieldButton() {
  const [open, setOpen] = useState(false);
  const close = () => setOpen(false);
  return (
    <>
      <Button small icon={Plus} aria-keyshortcuts="A" onClick={() => setOpen(true)}>
        Add field
      </Button>
      {open && (
        <Dialog title="Add a field" onClose={close}>
          <FieldEditor initial={untagged} target={{}} onClose={close} />
        </Dialog>
      )}
    </>
  );
}
