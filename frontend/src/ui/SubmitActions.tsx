import { Button } from "./Button";
import { DialogActions } from "./Dialog";

interface SubmitActionsProps {
  action: string;
  pending: boolean;
  onCancel: () => void;
}

/** The foot of a dialog that is a form. */
export function SubmitActions({ action, pending, onCancel }: SubmitActionsProps) {
  return (
    <DialogActions>
      <Button onClick={onCancel}>Cancel</Button>
      <Button type="submit" variant="primary" disabled={pending}>
        {action}
      </Button>
    </DialogActions>
  );
}
