import type { ReactNode } from "react";
import { Button } from "./Button";
import { Dialog, DialogActions } from "./Dialog";
import { ErrorNotice } from "./Notice";

interface ConfirmDialogProps {
  action: string;
  request: { mutate: () => void; isPending: boolean; error: Error | null };
  onClose: () => void;
  children: ReactNode;
}

/** Asks before a step that takes something away. */
export function ConfirmDialog({ action, request, onClose, children }: ConfirmDialogProps) {
  return (
    <Dialog title={`${action}?`} onClose={request.isPending ? undefined : onClose}>
      <p>{children}</p>
      <ErrorNotice error={request.error} />
      <DialogActions>
        <Button disabled={request.isPending} onClick={onClose}>
          Cancel
        </Button>
        <Button variant="danger" disabled={request.isPending} onClick={() => request.mutate()}>
          {action}
        </Button>
      </DialogActions>
    </Dialog>
  );
}
