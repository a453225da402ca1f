import type { User } from "../api/types";
import { Button } from "../ui/Button";
import { ConfirmDialog } from "../ui/ConfirmDialog";
import { Dialog, DialogActions } from "../ui/Dialog";
import { InvitationDialog } from "./InvitationDialog";
import { useChangePerson, useResetPassword } from "./queries";
import { roleLabel } from "./roles";
import { TokenList } from "./TokenList";

interface PersonDialogProps {
  person: User;
  onClose: () => void;
}

function Name({ person }: { person: User }) {
  return (
    <strong>
      <bdi>{person.name}</bdi>
    </strong>
  );
}

export function ResetDialog({ person, onClose }: PersonDialogProps) {
  const reset = useResetPassword(person);
  if (reset.data) return <InvitationDialog invitation={reset.data} onClose={onClose} />;
  return (
    <ConfirmDialog action="Reset password" request={reset} onClose={onClose}>
      The password and the API tokens of <Name person={person} /> stop working at once. You get a
      link to pass on, by which they choose a new password.
    </ConfirmDialog>
  );
}

export function DisableDialog({ person, onClose }: PersonDialogProps) {
  const change = useChangePerson(person);
  const mutate = () => change.mutate({ disabled: true }, { onSuccess: onClose });
  return (
    <ConfirmDialog action="Disable account" request={{ ...change, mutate }} onClose={onClose}>
      <Name person={person} /> is signed out at once, and their API tokens are revoked. Enabling the
      account later does not bring the tokens back.
    </ConfirmDialog>
  );
}

export function StepDownDialog({ person, role, onClose }: PersonDialogProps & Pick<User, "role">) {
  const change = useChangePerson(person);
  const mutate = () => change.mutate({ role }, { onSuccess: onClose });
  return (
    <ConfirmDialog action="Give up your role" request={{ ...change, mutate }} onClose={onClose}>
      Your role becomes {roleLabel(role)}, and you can no longer manage people. Only another admin
      can make you an admin again.
    </ConfirmDialog>
  );
}

export function TokensDialog({ person, onClose }: PersonDialogProps) {
  return (
    <Dialog title={`API tokens of ${person.name}`} onClose={onClose}>
      <TokenList owner={person} />
      <DialogActions>
        <Button onClick={onClose}>Close</Button>
      </DialogActions>
    </Dialog>
  );
}
