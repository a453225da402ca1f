import { useMutation } from "@tanstack/react-query";
import { Check, CheckCheck, ChevronDown, Send, Undo2, UserRound } from "lucide-react";
import { useState } from "react";
import { useNavigate } from "react-router";
import type { Draft, Edition } from "../api/types";
import { useSaveState } from "../draft/DraftContext";
import { useRights } from "../session/session";
import { Button } from "../ui/Button";
import { Dialog, DialogActions } from "../ui/Dialog";
import { Menu, MenuItem, MenuNote, MenuSeparator } from "../ui/Menu";
import { ErrorNotice } from "../ui/Notice";
import { AssignDialog } from "./AssignDialog";
import { nextInReview, useStep } from "./queries";
import { ReturnDialog } from "./ReturnDialog";
import styles from "./Review.module.css";
import { StateBadge } from "./StateBadge";
import { stateNames } from "./states";

/** An edition's state, and the steps that the person signed in may take from it. */
export function ReviewMenu({ edition, saved }: { edition: Edition; saved: Draft }) {
  const { id, state, assignee } = edition;
  const { version } = saved;
  const { mayEdit, mayApprove } = useRights();
  const unsaved = useSaveState() !== "saved";
  const [dialog, setDialog] = useState<"return" | "assign">();
  const close = () => setDialog(undefined);
  const navigate = useNavigate();
  const step = useStep(id);
  const next = useMutation({ mutationFn: nextInReview });
  const goToNext = () =>
    next.mutate(undefined, {
      onSuccess: (other) => void navigate(other ? `/editions/${other}` : "/?state=in-review"),
    });

  if (!mayEdit || edition.deleted) return <StateBadge state={state} />;

  const disabled = unsaved || step.isPending || next.isPending;
  const failed = [step, next].find(({ error }) => error);
  return (
    <>
      <Menu
        trigger={
          <Button
            variant="quiet"
            className={styles.state}
            aria-keyshortcuts="R"
            aria-label={`Review: ${stateNames[state]}`}
          >
            <StateBadge state={state} />
            <ChevronDown />
          </Button>
        }
      >
        {unsaved && <MenuNote>The review can go on when your changes are saved.</MenuNote>}
        {state === "approved" && <MenuNote>Changing the record makes it a draft again.</MenuNote>}
        {state === "in-review" && !mayApprove && <MenuNote>Waiting for a cataloger.</MenuNote>}
        {state === "draft" && (
          <MenuItem
            icon={Send}
            disabled={disabled}
            onSelect={() => step.mutate({ action: "submit", version })}
          >
            Submit for review
          </MenuItem>
        )}
        {mayApprove && state !== "approved" && (
          <>
            <MenuItem
              icon={Check}
              disabled={disabled}
              onSelect={() => step.mutate({ action: "approve", version })}
            >
              Approve
            </MenuItem>
            <MenuItem
              icon={CheckCheck}
              disabled={disabled}
              onSelect={() => step.mutate({ action: "approve", version }, { onSuccess: goToNext })}
            >
              Approve and next
            </MenuItem>
          </>
        )}
        {mayApprove && state !== "draft" && (
          <MenuItem icon={Undo2} disabled={disabled} onSelect={() => setDialog("return")}>
            Return with a reason…
          </MenuItem>
        )}
        <MenuSeparator />
        <MenuItem
          icon={UserRound}
          hint={assignee ? `Assigned to ${assignee}` : "Not assigned"}
          onSelect={() => setDialog("assign")}
        >
          Assign…
        </MenuItem>
      </Menu>
      {dialog === "return" && <ReturnDialog editionId={id} onClose={close} />}
      {dialog === "assign" && <AssignDialog edition={edition} onClose={close} />}
      {failed && (
        <Dialog
          title={
            next.error
              ? "Approved, but the next edition could not be found"
              : `Could not ${step.variables?.action ?? "review"} the edition`
          }
          onClose={failed.reset}
        >
          <ErrorNotice error={failed.error} />
          <DialogActions>
            <Button onClick={failed.reset}>Close</Button>
          </DialogActions>
        </Dialog>
      )}
    </>
  );
}
