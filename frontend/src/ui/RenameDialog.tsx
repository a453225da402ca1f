import type { UseMutationResult } from "@tanstack/react-query";
import { useState } from "react";
import { Dialog } from "./Dialog";
import { Form, TextField } from "./Form";
import { ErrorNotice } from "./Notice";
import { SubmitActions } from "./SubmitActions";

interface RenameDialogProps {
  title: string;
  hint?: string;
  name: string;
  rename: UseMutationResult<unknown, Error, string>;
  onClose: () => void;
}

export function RenameDialog({ title, hint, name, rename, onClose }: RenameDialogProps) {
  const [typed, setTyped] = useState(name);
  return (
    <Dialog title={title} onClose={onClose}>
      <Form onSubmit={() => rename.mutate(typed.trim(), { onSuccess: onClose })}>
        <TextField label="Name" hint={hint} required value={typed} onChange={setTyped} />
        <ErrorNotice error={rename.error} />
        <SubmitActions action="Rename" pending={rename.isPending} onCancel={onClose} />
      </Form>
    </Dialog>
  );
}
