import { useMutation } from "@tanstack/react-query";
import { type ComponentProps, useState } from "react";
import { useNavigate } from "react-router";
import { api, unwrap } from "../api/client";
import type { CaseAnswer, CaseRecords } from "../api/types";
import { useRights } from "../session/session";
import { Button } from "../ui/Button";
import { ErrorNotice } from "../ui/Notice";
import styles from "./Case.module.css";
import { ofCase } from "./queries";
import { Reasons } from "./Reasons";
import { SideBySide } from "./SideBySide";

interface CaseViewProps {
  run: string;
  subject: CaseRecords;
  busy: boolean;
  onAnswer: (answer: CaseAnswer) => void;
  onSkip?: () => void;
}

/** A doubt or a cluster: what is asked, what can be answered, and the records. */
export function CaseView({ run, subject, busy, onAnswer, onSkip }: CaseViewProps) {
  const { mayEdit } = useRights();
  const [whole, setWhole] = useState(false);
  const navigate = useNavigate();
  const open = useMutation({
    mutationFn: () =>
      unwrap(api.POST("/duplicates/runs/{id}/cases/{case}/edition", ofCase(run, subject.id))),
    onSuccess: ({ id }) => navigate(`/editions/${id}`),
  });
  const isDoubt = subject.kind === "doubt";
  const canSplit = mayEdit && subject.members.length > 2;
  return (
    <>
      <Reasons subject={subject} />
      <div className={styles.actions}>
        {mayEdit && (
          <>
            <KeyButton
              shortcut="Y"
              variant="primary"
              disabled={busy}
              onClick={() => onAnswer({ action: "join" })}
            >
              {isDoubt ? "Join" : "Confirm"}
            </KeyButton>
            <KeyButton shortcut="X" disabled={busy} onClick={() => onAnswer({ action: "part" })}>
              {isDoubt ? "Part" : "Part all"}
            </KeyButton>
            {onSkip && (
              <KeyButton shortcut="S" disabled={busy} onClick={onSkip}>
                Skip
              </KeyButton>
            )}
            <KeyButton
              shortcut="E"
              variant="quiet"
              disabled={busy || open.isPending}
              onClick={() => open.mutate()}
            >
              Open as an edition
            </KeyButton>
          </>
        )}
        <KeyButton shortcut="A" variant="quiet" onClick={() => setWhole(!whole)}>
          {whole ? "Show the main fields" : "Show all fields"}
        </KeyButton>
      </div>
      <ErrorNotice error={open.error} />
      <SideBySide
        key={subject.id}
        subject={subject}
        whole={whole}
        action={(member, number) =>
          canSplit && (
            <KeyButton
              small
              shortcut={number < 10 ? String(number) : undefined}
              aria-label={`Split off record ${number}`}
              disabled={busy}
              onClick={() => onAnswer({ action: "split", member })}
            >
              Split off
            </KeyButton>
          )
        }
      />
    </>
  );
}

function KeyButton({
  shortcut,
  children,
  ...rest
}: ComponentProps<typeof Button> & { shortcut?: string }) {
  return (
    <Button aria-keyshortcuts={shortcut} {...rest}>
      {children} {shortcut && <kbd aria-hidden>{shortcut}</kbd>}
    </Button>
  );
}
