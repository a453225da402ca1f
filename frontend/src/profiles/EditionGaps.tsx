import { useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { collectionsOfQuery } from "../collections/queries";
import { Button } from "../ui/Button";
import { Dialog, DialogActions } from "../ui/Dialog";
import { Notice } from "../ui/Notice";
import { checklistQuery, gapNames, useProfilesOf } from "./queries";

/** The warning that an edition does not meet its profile, or "" if it does or has none. */
function useGapWarning(editionId: string) {
  const collections = useQuery(collectionsOfQuery(editionId));
  const [profile = ""] = useProfilesOf(editionId);
  const list = useQuery({ ...checklistQuery(editionId, profile), enabled: profile !== "" });
  const gaps = list.data?.elements.filter(({ status }) => ["missing", "wrong"].includes(status));
  let warning = "";
  if (list.error) warning = `The profile “${profile}” was not checked. ${list.error.message}`;
  else if (gaps?.length) warning = `The profile “${profile}” still needs: ${gapNames(gaps)}.`;
  return { warning, checking: collections.isLoading || list.isLoading };
}

export function GapWarning({ editionId }: { editionId: string }) {
  const { warning } = useGapWarning(editionId);
  return warning && <Notice tone="caution">{warning}</Notice>;
}

/** Lets a step go ahead at once if the edition meets its profile, and otherwise asks first. */
export function useGapGuard(editionId: string, action: string) {
  const { warning, checking } = useGapWarning(editionId);
  const [waiting, setWaiting] = useState<{ go: () => void }>();
  const close = () => setWaiting(undefined);
  return {
    checking,
    warns: warning !== "",
    guard: (go: () => void) => (warning ? setWaiting({ go }) : go()),
    dialog: waiting && (
      <Dialog title={`${action} an incomplete edition?`} onClose={close}>
        <GapWarning editionId={editionId} />
        <p>The Profile button shows where to fill in each.</p>
        <DialogActions>
          <Button onClick={close}>Cancel</Button>
          <Button
            variant="primary"
            onClick={() => {
              close();
              waiting.go();
            }}
          >
            {action} anyway
          </Button>
        </DialogActions>
      </Dialog>
    ),
  };
}
