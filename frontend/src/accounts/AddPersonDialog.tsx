import { useState } from "react";
import { Button } from "../ui/Button";
import { Dialog, DialogActions } from "../ui/Dialog";
import { Form, SelectField, TextField } from "../ui/Form";
import { ErrorNotice } from "../ui/Notice";
import { InvitationDialog } from "./InvitationDialog";
import { useAddPerson } from "./queries";
import { RoleGuide } from "./RoleGuide";
import { type Role, roles } from "./roles";

export function AddPersonDialog({ onClose }: { onClose: () => void }) {
  const [name, setName] = useState("");
  const [role, setRole] = useState<Role>("contributor");
  const add = useAddPerson();

  if (add.data) return <InvitationDialog invitation={add.data} onClose={onClose} />;
  return (
    <Dialog title="Add a person" onClose={add.isPending ? undefined : onClose}>
      <Form onSubmit={() => add.mutate({ name, role })}>
        <TextField label="User name" autoComplete="off" required value={name} onChange={setName} />
        <SelectField
          label="Role"
          options={roles}
          value={role}
          onChange={(value) => setRole(value as Role)}
        />
        <RoleGuide />
        <ErrorNotice error={add.error} />
        <DialogActions>
          <Button disabled={add.isPending} onClick={onClose}>
            Cancel
          </Button>
          <Button type="submit" variant="primary" disabled={add.isPending}>
            Add
          </Button>
        </DialogActions>
      </Form>
    </Dialog>
  );
}
