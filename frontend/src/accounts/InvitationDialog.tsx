import type { Invitation } from "./queries";
import { SecretDialog } from "./SecretDialog";

interface InvitationDialogProps {
  invitation: Invitation;
  onClose: () => void;
}

export function InvitationDialog({ invitation: { user, link }, onClose }: InvitationDialogProps) {
  return (
    <SecretDialog
      title="Pass on this link"
      label="One-time link"
      secret={window.location.origin + link}
      onClose={onClose}
    >
      With this link{" "}
      <strong>
        <bdi>{user.name}</bdi>
      </strong>{" "}
      chooses a password. It works once, within 7 days.
    </SecretDialog>
  );
}
