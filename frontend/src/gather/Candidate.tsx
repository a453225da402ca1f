import { ExternalLink, Undo2 } from "lucide-react";
import { useState } from "react";
import { AnsweredBy } from "../answers/AnsweredBy";
import { answerNames } from "../answers/wording";
import type { TrayItem } from "../api/types";
import { verdictNames } from "../grid/verdicts";
import { RecordFields } from "../marc/RecordFields";
import { Citation } from "../sources/Citation";
import { Badge } from "../ui/Badge";
import { Button, LinkButton } from "../ui/Button";
import { Form, TextField } from "../ui/Form";
import { ErrorNotice } from "../ui/Notice";
import { percent } from "../ui/wording";
import { useSettleTrayItem } from "./queries";
import styles from "./Tray.module.css";

interface CandidateProps {
  editionId: string;
  editable: boolean;
  item: TrayItem;
}

/** A record in the tray, and the question what it is. */
export function Candidate({ editionId, editable, item }: CandidateProps) {
  const settle = useSettleTrayItem(editionId, item.id);
  const [reason, setReason] = useState<string>();
  const rejected = item.answer?.verdict === "different";
  return (
    <li>
      <Citation of={item} />
      <p className="quiet">
        <bdi>{item.label}</bdi> <code>{item.identifier}</code>
      </p>
      <p>
        <Badge tone={item.verdict === "same" ? "good" : "caution"}>
          {verdictNames[item.verdict]}
        </Badge>{" "}
        Match {percent(item.score)}: <bdi>{item.reasons.join("; ")}</bdi>
      </p>
      {item.answer && <AnsweredBy answer={item.answer} />}
      {editable && !rejected && reason === undefined && (
        <div className={styles.answers} role="group" aria-label="What is this record?">
          {(["same", "other-format", "related"] as const).map((verdict) => (
            <Button
              key={verdict}
              disabled={settle.isPending}
              onClick={() => settle.mutate({ verdict })}
            >
              {answerNames[verdict]}
            </Button>
          ))}
          <Button disabled={settle.isPending} onClick={() => setReason("")}>
            {answerNames.different}…
          </Button>
        </div>
      )}
      {reason !== undefined && (
        <Form onSubmit={() => settle.mutate({ verdict: "different", reason })}>
          <TextField
            autoFocus
            label="Why is it not this work?"
            hint="Optional. It is kept with your answer."
            maxLength={500}
            value={reason}
            onChange={setReason}
          />
          <div className={styles.actions}>
            <Button type="submit" variant="primary" disabled={settle.isPending}>
              {answerNames.different}
            </Button>
            <Button onClick={() => setReason(undefined)}>Cancel</Button>
          </div>
        </Form>
      )}
      <div className={styles.actions}>
        {editable && item.answer && (
          <Button
            variant="quiet"
            icon={Undo2}
            disabled={settle.isPending}
            onClick={() => settle.mutate({ verdict: "" })}
          >
            Take back
          </Button>
        )}
        {editable && !rejected && reason === undefined && (
          <Button
            variant="quiet"
            title="Remove it from this tray without saying what it is"
            disabled={settle.isPending}
            onClick={() => settle.mutate("dismiss")}
          >
            Dismiss
          </Button>
        )}
        {item.link && (
          <LinkButton
            variant="quiet"
            icon={ExternalLink}
            href={item.link}
            target="_blank"
            rel="noreferrer"
          >
            Visit
          </LinkButton>
        )}
      </div>
      <ErrorNotice error={settle.error} />
      <details className={styles.fold}>
        <summary>Preview</summary>
        <RecordFields record={item.record} />
      </details>
    </li>
  );
}
