import { Plus, X } from "lucide-react";
import { useRef } from "react";
import { flushSync } from "react-dom";
import type { FieldDefinition } from "../../api/types";
import { subfieldName } from "../../marc/definitions";
import { isLinkage, type Subfield } from "../../marc/field";
import { Button, IconButton } from "../../ui/Button";
import { CodeInput } from "./CodeInput";
import styles from "./FieldEditor.module.css";
import { ValueInput } from "./ValueInput";

interface SubfieldInputsProps {
  subfields: Subfield[];
  definition?: FieldDefinition;
  /** The code of the subfield that starts with the focus, or "" for the first. */
  focus?: string;
  onChange: (subfields: Subfield[]) => void;
}

export function SubfieldInputs({ subfields, definition, focus, onChange }: SubfieldInputsProps) {
  const list = useRef<HTMLUListElement>(null);
  const focused = subfields.findIndex((subfield) =>
    focus === "" ? !isLinkage(subfield) : subfield.code === focus,
  );

  function changeAndFocus(next: Subfield[], position: number) {
    flushSync(() => onChange(next));
    list.current?.children[position]?.querySelector("input")?.focus();
  }
  const insert = (at: number) =>
    changeAndFocus(subfields.toSpliced(at, 0, { code: "", value: "" }), at);
  const remove = (at: number) => changeAndFocus(subfields.toSpliced(at, 1), Math.max(at - 1, 0));

  return (
    <>
      <ul ref={list} className={styles.subfields}>
        {subfields.map((subfield, position) => {
          const name = subfieldName(definition, subfield.code);
          const change = (part: Partial<Subfield>) =>
            onChange(subfields.with(position, { ...subfield, ...part }));
          return (
            <li key={position}>
              <CodeInput
                label={`Code of subfield ${position + 1}`}
                value={subfield.code}
                onChange={(code) => change({ code })}
              />
              <ValueInput
                aria-label={`$${subfield.code} ${name ?? ""}`}
                placeholder={name}
                autoFocus={position === focused}
                value={subfield.value}
                onChange={(event) => change({ value: event.target.value })}
                onKeyDown={(event) => {
                  if (event.key !== "Enter" || !event.shiftKey) return;
                  event.preventDefault();
                  insert(position + 1);
                }}
              />
              <IconButton
                small
                icon={X}
                label={`Remove subfield ${position + 1}`}
                disabled={subfields.length === 1}
                onClick={() => remove(position)}
              />
            </li>
          );
        })}
      </ul>
      <Button small variant="quiet" icon={Plus} onClick={() => insert(subfields.length)}>
        Add subfield <kbd aria-hidden>Shift+Enter</kbd>
      </Button>
    </>
  );
}
