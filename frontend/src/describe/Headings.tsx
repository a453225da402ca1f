import { Plus, X } from "lucide-react";
import { type ReactNode, useRef } from "react";
import { flushSync } from "react-dom";
import { Button, IconButton } from "../ui/Button";
import styles from "./Describe.module.css";
import { type ControlProps, needsRomanizing } from "./description";
import { Suggesting } from "./Suggesting";

export function Names({ description: { names }, forms, onChange, box }: ControlProps) {
  return (
    <Repeated
      noun="name"
      items={names}
      another={{ name: "", role: "aut" }}
      disabled={box.disabled}
      onChange={(names) => onChange({ names })}
    >
      {(person, at, change) => (
        <>
          <Suggesting
            box={at === 0 ? box : { disabled: box.disabled }}
            label={`Name ${at + 1}`}
            query={{ scheme: ["lcnaf", "viaf"] }}
            text={person.name}
            heading={person.heading}
            onChange={(name, heading) => {
              // What was typed in another script stays, for the 880.
              const kept = heading && needsRomanizing(person.name) ? person.name : name;
              change({
                ...person,
                name: kept,
                heading,
                romanized: needsRomanizing(kept) ? person.romanized : "",
              });
            }}
          />
          {needsRomanizing(person.name) && !person.heading && (
            <input
              type="text"
              aria-label={`Name ${at + 1} in Latin letters`}
              placeholder="In Latin letters"
              disabled={box.disabled}
              value={person.romanized ?? ""}
              onChange={({ target }) => change({ ...person, romanized: target.value })}
            />
          )}
          <select
            aria-label={`Role ${at + 1}`}
            disabled={box.disabled}
            value={person.role}
            onChange={({ target }) => change({ ...person, role: target.value })}
          >
            {forms.roles.map(({ value, label }) => (
              <option key={value} value={value}>
                {label}
              </option>
            ))}
          </select>
        </>
      )}
    </Repeated>
  );
}

export function Keywords({ description: { keywords }, onChange, box }: ControlProps) {
  return (
    <Repeated
      noun="keyword"
      items={keywords}
      another={{ text: "" }}
      onChange={(keywords) => onChange({ keywords })}
    >
      {({ text, heading }, at, change) => (
        <Suggesting
          box={at === 0 ? box : {}}
          label={`Keyword ${at + 1}`}
          query={{ scheme: ["fast"] }}
          text={text}
          heading={heading}
          onChange={(text, heading) => change({ text, heading })}
        />
      )}
    </Repeated>
  );
}

interface RepeatedProps<T> {
  noun: string;
  items: T[];
  another: T;
  disabled?: boolean;
  onChange: (items: T[]) => void;
  children: (item: T, at: number, change: (item: T) => void) => ReactNode;
}

function Repeated<T>({ noun, items, another, disabled, onChange, children }: RepeatedProps<T>) {
  const list = useRef<HTMLDivElement>(null);
  function changeAndFocus(items: T[]) {
    flushSync(() => onChange(items));
    list.current?.lastElementChild?.querySelector("input")?.focus();
  }
  return (
    <>
      <div ref={list} className={styles.boxes}>
        {items.map((item, at) => (
          <div key={at} className={styles.row}>
            {children(item, at, (changed) => onChange(items.with(at, changed)))}
            {items.length > 1 && (
              <IconButton
                icon={X}
                label={`Remove ${noun} ${at + 1}`}
                disabled={disabled}
                onClick={() => changeAndFocus(items.toSpliced(at, 1))}
              />
            )}
          </div>
        ))}
      </div>
      <Button
        small
        icon={Plus}
        className={styles.another}
        disabled={disabled}
        onClick={() => changeAndFocus([...items, another])}
      >
        Another {noun}
      </Button>
    </>
  );
}
