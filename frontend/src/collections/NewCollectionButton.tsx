import { useMutation } from "@tanstack/react-query";
import { FolderPlus } from "lucide-react";
import { useState } from "react";
import { useNavigate } from "react-router";
import { api, unwrap } from "../api/client";
import { useRights } from "../session/session";
import { Button } from "../ui/Button";
import { Dialog } from "../ui/Dialog";
import { Form, TextField } from "../ui/Form";
import { ErrorNotice } from "../ui/Notice";
import { SubmitActions } from "../ui/SubmitActions";

export function NewCollectionButton() {
  const navigate = useNavigate();
  // The name is undefined while the dialog is closed.
  const [name, setName] = useState<string>();
  const close = () => setName(undefined);
  const create = useMutation({
    mutationFn: (name: string) => unwrap(api.POST("/collections/empty", { body: { name } })),
    onSuccess: ({ id }) => navigate(`/collections/${id}`),
  });
  if (!useRights().mayEdit) return null;
  return (
    <>
      <Button icon={FolderPlus} onClick={() => setName("")}>
        New collection
      </Button>
      {name !== undefined && (
        <Dialog title="New collection" onClose={close}>
          <Form onSubmit={() => create.mutate(name)}>
            <TextField
              label="Name"
              hint="To put an edition into it, choose Collections in the menu beside the edition's name."
              required
              value={name}
              onChange={setName}
            />
            <ErrorNotice error={create.error} />
            <SubmitActions action="Create" pending={create.isPending} onCancel={close} />
          </Form>
        </Dialog>
      )}
    </>
  );
}
