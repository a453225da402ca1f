import { useEffect } from "react";
import { useBlocker } from "react-router";
import { Button } from "../ui/Button";
import { Dialog, DialogActions } from "../ui/Dialog";
import { useSaveState } from "./DraftContext";

/** Asks before unsaved work is left behind. If saving finishes first, navigation goes ahead. */
export function LeaveGuard() {
  const unsaved = useSaveState() !== "saved";
  const blocker = useBlocker(
    ({ currentLocation, nextLocation }) =>
      unsaved && currentLocation.pathname !== nextLocation.pathname,
  );

  useEffect(() => {
    if (!unsaved) blocker.proceed?.();
  }, [unsaved, blocker]);

  useEffect(() => {
    if (!unsaved) return undefined;
    const warn = (event: Event) => event.preventDefault();
    window.addEventListener("beforeunload", warn);
    return () => window.removeEventListener("beforeunload", warn);
  }, [unsaved]);

  if (blocker.state !== "blocked" || !unsaved) return null;
  return (
    <Dialog title="Leave without saving?" onClose={() => blocker.reset()}>
      <p>Some of your changes to this record are not saved yet.</p>
      <DialogActions>
        <Button onClick={() => blocker.reset()}>Stay</Button>
        <Button variant="danger" onClick={() => blocker.proceed()}>
          Leave
        </Button>
      </DialogActions>
    </Dialog>
  );
}
