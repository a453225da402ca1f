import { useQuery } from "@tanstack/react-query";
import { useId } from "react";
import { useDebounce } from "use-debounce";
import { hasStatus } from "../api/client";
import type { ElementStatus } from "../api/types";
import { Button } from "../ui/Button";
import { Form } from "../ui/Form";
import styles from "./Profiles.module.css";
import { type Slot, tryAnswer } from "./queries";

/** Values being typed, and the version of the answer that they began from. */
export interface Typing {
  values: string[];
  version: number;
}

interface AnswerFormProps {
  slot: Slot;
  elementStatus: ElementStatus;
  typing: Typing;
  touched: boolean;
  /** Called without a value when the person cancels. */
  onChange: (typing?: Typing) => void;
  onSave: (typing: Typing) => void;
}

/** A box for each value of an element, checked as it is typed. */
export function AnswerForm({
  slot,
  elementStatus,
  typing,
  touched,
  onChange,
  onSave,
}: AnswerFormProps) {
  const { label, example, choices, repeatable, answer } = elementStatus;
  const values = typing.values.length > 0 ? typing.values : [""];
  const mistakeId = useId();
  const [settled] = useDebounce(typing.values, 400);
  const check = useQuery({
    queryKey: ["try element", slot, settled],
    queryFn: () => tryAnswer(slot, { values: settled }),
    enabled: touched,
    retry: false,
  });
  const refusal = hasStatus(check.error, 422) ? check.error?.message : undefined;
  const current = touched && settled === typing.values;
  const mistake = current ? (refusal ?? check.data?.message) : undefined;
  const version = answer.version ?? 0;
  const changedMeanwhile = typing.version !== version;

  return (
    <Form className={styles.answer} onSubmit={() => onSave({ values, version })}>
      {values.map((value, at) => {
        const box = {
          value,
          "aria-label": at === 0 ? label : `${label} ${at + 1}`,
          "aria-invalid": Boolean(mistake),
          "aria-describedby": mistakeId,
          onChange: ({ target }: { target: { value: string } }) =>
            onChange({ ...typing, values: values.with(at, target.value) }),
        };
        return choices ? (
          <select key={at} {...box}>
            <option value="">Choose…</option>
            {choices.map((choice) => (
              <option key={choice}>{choice}</option>
            ))}
          </select>
        ) : (
          <input key={at} dir="auto" placeholder={example && `e.g. ${example}`} {...box} />
        );
      })}
      <p id={mistakeId} className={styles.mistake} aria-live="polite">
        {mistake}
        {changedMeanwhile && " Someone has changed this since you began. Theirs is shown above."}
      </p>
      {touched && (
        <div className={styles.actions}>
          <Button small type="submit" variant="primary" disabled={current && Boolean(refusal)}>
            {changedMeanwhile ? "Save mine instead" : "Save"}
          </Button>
          {repeatable && (
            <Button small onClick={() => onChange({ ...typing, values: [...values, ""] })}>
              Another value
            </Button>
          )}
          <Button small variant="quiet" onClick={() => onChange()}>
            Cancel
          </Button>
        </div>
      )}
    </Form>
  );
}
