import { Languages } from "lucide-react";
import { type KeyboardEvent, useRef, useState } from "react";
import { type Field, fromJson, isDataField, isFixedLength, toJson } from "../../marc/field";
import { Button } from "../../ui/Button";
import { Form } from "../../ui/Form";
import { Notice } from "../../ui/Notice";
import type { CellAddress, Content, Target } from "../change";
import { useQueue, useTyping } from "../DraftContext";
import { Diacritics } from "./Diacritics";
import styles from "./FieldEditor.module.css";
import { FieldInputs } from "./FieldInputs";
import { validationErrorOf, fromTyped, isEmpty, scriptFor, toTyped, withRoomFor } from "./typing";

interface FieldEditorProps {
  initial: Content;
  target: Target;
  /** The cell that a new field starts from, which keeps it in that row. */
  cell?: CellAddress;
  /** The subfield or positions to start at. */
  part?: string;
  onClose: () => void;
}

/** Edits a field and its 880s. Enter hands the result to the queue; Escape drops it. */
export function FieldEditor({ initial, target, cell, part, onClose }: FieldEditorProps) {
  const queue = useQueue();
  const [opened] = useState(() => ({
    version: queue.version(),
    fields: [
      withRoomFor(fromJson(initial.field), part),
      ...(initial.scripts ?? []).map(fromJson),
    ].map(toTyped),
  }));
  const [fields, setFields] = useState<Field[]>(opened.fields);
  const [openedId] = useState(target.id);
  const [flaw, setFlaw] = useState<string>();
  const lastBox = useRef<HTMLTextAreaElement>(null);
  const changed = fields !== opened.fields;
  useTyping(changed);
  const [main] = fields;

  function save() {
    // Someone may have removed the field since, which is a conflict and not a new field.
    const id = target.id ?? openedId;
    const [field, ...scripts] = fields.map(fromTyped);
    if (field && (changed || !id)) {
      // Emptying an 880 is the way to remove it.
      const kept = scripts.filter((script) => !isEmpty(script));
      const found = [field, ...kept].map(validationErrorOf).find(Boolean);
      setFlaw(found);
      if (found) return;
      const content = { field: toJson(field), scripts: kept.map(toJson) };
      queue.push({ kind: "type", target: { ...target, id }, content, cell }, opened.version);
    }
    onClose();
  }

  function focusOf(position: number) {
    if (position === 0) return part ?? "";
    return position < opened.fields.length ? undefined : ""; // an 880 that was just added
  }

  function onKeyDown(event: KeyboardEvent) {
    // An input method for Chinese or Japanese uses both keys while it composes.
    if (event.nativeEvent.isComposing || event.defaultPrevented) return;
    if (event.key === "Escape") {
      event.preventDefault();
      onClose();
    } else if (
      event.key === "Enter" &&
      (event.target instanceof HTMLTextAreaElement || event.target instanceof HTMLSelectElement)
    ) {
      event.preventDefault();
      save();
    }
  }

  return (
    <Form
      className={styles.editor}
      aria-label="Field editor"
      onSubmit={save}
      onKeyDown={onKeyDown}
      onFocus={({ target }) => {
        if (target instanceof HTMLTextAreaElement) lastBox.current = target;
      }}
    >
      {fields.map((field, position) => (
        <FieldInputs
          key={position}
          field={field}
          partnerTag={position > 0 ? main?.tag : undefined}
          focus={focusOf(position)}
          onChange={(next) => setFields(fields.with(position, next))}
        />
      ))}
      {main && isDataField(main) && main.tag !== "880" && (
        <Button
          small
          variant="quiet"
          icon={Languages}
          className={styles.addScript}
          onClick={() => setFields([...fields, scriptFor(main)])}
        >
          Add other script (880)
        </Button>
      )}
      {!isFixedLength(main?.tag ?? "") && <Diacritics box={lastBox} />}
      {flaw && <Notice tone="error">{flaw}</Notice>}
      <div className={styles.actions}>
        <Button small type="submit" variant="primary" title="Enter">
          Save
        </Button>
        <Button small title="Escape" onClick={onClose}>
          Cancel
        </Button>
      </div>
    </Form>
  );
}
