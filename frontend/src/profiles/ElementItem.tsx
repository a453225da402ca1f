import { useMutation, useQueryClient } from "@tanstack/react-query";
import { useId, useRef } from "react";
import { flushSync } from "react-dom";
import { editionKey } from "../api/keys";
import type { Answer, ElementStatus } from "../api/types";
import { useSessionStorage } from "../session/useSessionStorage";
import { Badge, type BadgeTone } from "../ui/Badge";
import { Button } from "../ui/Button";
import { ErrorNotice } from "../ui/Notice";
import { AnswerForm, type Typing } from "./AnswerForm";
import styles from "./Profiles.module.css";
import { saveAnswer, type Slot } from "./queries";

const badges: Partial<Record<ElementStatus["status"], { name: string; tone?: BadgeTone }>> = {
  filled: { name: "done", tone: "good" },
  wrong: { name: "wrong", tone: "danger" },
  missing: { name: "missing", tone: "danger" },
  "not-applicable": { name: "does not apply" },
};

interface ElementItemProps {
  slot: Slot;
  elementStatus: ElementStatus;
  editable: boolean;
}

/** One element: the values that it has, where they are from, and the way to type more. */
export function ElementItem({ slot, elementStatus, editable }: ElementItemProps) {
  const { label, help, status, message, typed, answer } = elementStatus;
  const client = useQueryClient();
  const titleId = useId();
  const item = useRef<HTMLDivElement>(null);
  const [kept, keep] = useSessionStorage<Typing>(`element ${slot.id} ${slot.element}`);
  const save = useMutation({
    mutationFn: (next: Answer) => saveAnswer(slot, next),
    onSuccess: async () => {
      await client.invalidateQueries({ queryKey: editionKey(slot.id, "elements") });
      // The focused control is about to be removed. Keep the focus here, unless it has moved on.
      if (item.current?.contains(document.activeElement)) item.current.focus();
      keep(undefined);
    },
  });
  const stored = { values: answer.values ?? [], version: answer.version ?? 0 };
  const urgent = status === "missing" || status === "wrong";
  const typing = editable && typed ? (kept ?? (urgent ? stored : undefined)) : undefined;
  const badge = badges[status];
  const waived = status === "not-applicable";

  return (
    <div ref={item} className={styles.element} role="group" aria-labelledby={titleId} tabIndex={-1}>
      <header>
        <h4 id={titleId} dir="auto">
          {label}
        </h4>
        {badge && <Badge tone={badge.tone}>{badge.name}</Badge>}
      </header>
      {help && (typing ?? (status !== "filled" && !waived)) && <small dir="auto">{help}</small>}
      <Values elementStatus={elementStatus} />
      {message && !kept && <p className={styles.mistake}>{message}</p>}
      {urgent && !typed && <small>This comes from the record, so mend it there.</small>}
      {typing && (
        <AnswerForm
          slot={slot}
          elementStatus={elementStatus}
          typing={typing}
          touched={kept !== undefined}
          onChange={(next) => {
            keep(next);
            save.reset();
          }}
          onSave={save.mutate}
        />
      )}
      {editable && !typing && (
        <div className={styles.actions}>
          {typed && !waived && (
            <Button
              small
              onClick={() => {
                flushSync(() => keep(stored));
                item.current?.querySelector<HTMLElement>("input, select")?.focus();
              }}
            >
              {invitation(elementStatus)}
            </Button>
          )}
          {(status === "question" || waived) && (
            <Button
              small
              onClick={() => save.mutate({ notApplicable: !waived, version: stored.version })}
            >
              {waived ? "Ask again" : "Does not apply"}
            </Button>
          )}
        </div>
      )}
      <ErrorNotice error={save.error} />
    </div>
  );
}

function invitation({ status, repeatable, answer }: ElementStatus): string {
  if (status !== "filled") return "Fill in";
  return repeatable && !answer.values?.length ? "Add" : "Change";
}

function Values({ elementStatus }: { elementStatus: ElementStatus }) {
  const sources = [
    { from: "typed", texts: elementStatus.typed ? elementStatus.answer.values : [] },
    { from: "MARC", texts: elementStatus.recorded },
    { from: "profile", texts: elementStatus.constants },
  ].filter(({ texts }) => texts?.length);
  // Where there is room for one value, the first source that has one wins.
  const shown = elementStatus.repeatable ? sources : sources.slice(0, 1);
  return shown.map(({ from, texts }) => (
    <dl key={from} className={styles.values}>
      <dt>{from}</dt>
      {texts?.map((text) => (
        <dd key={text} dir="auto">
          {text}
        </dd>
      ))}
    </dl>
  ));
}
