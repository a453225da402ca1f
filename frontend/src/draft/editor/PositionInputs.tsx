import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { type ComponentProps, useId } from "react";
import { api, unwrap } from "../../api/client";
import type { Position } from "../../api/types";
import { type FixedTag, readBlanks, showBlanks } from "../../marc/field";
import { Button } from "../../ui/Button";
import { ErrorNotice } from "../../ui/Notice";
import { useQueue } from "../DraftContext";
import styles from "./PositionInputs.module.css";
import { codesIn, keyOf, withCode, withOneOf } from "./positions";

interface PositionInputsProps {
  tag: FixedTag;
  /** With # for a blank. */
  value: string;
  /** The positions that take the focus. */
  part?: string;
  onChange: (value: string) => void;
}

/** The named positions of the leader, 006, 007 or 008, for the kind of material. */
export function PositionInputs({ tag, value, part, onChange }: PositionInputsProps) {
  const { leader } = useQueue().saved();
  const own = readBlanks(value.slice(0, 1));
  const kind = { LDR: "", "006": own, "007": own, "008": leader.slice(6, 8) }[tag];
  const { data: form, error } = useQuery({
    queryKey: ["marc21", tag, kind],
    queryFn: () => unwrap(api.GET("/marc21/positions", { params: { query: { tag, kind } } })),
    staleTime: Infinity,
    placeholderData: keepPreviousData,
  });
  if (!form) return <ErrorNotice error={error} />;

  const template = showBlanks(form.template);
  const fitted = (value + template.slice(value.length)).slice(0, template.length);
  return (
    <div className={styles.positions}>
      <p>
        {form.material && <strong>{form.material} · </strong>}
        {value.length} characters; # is a blank
      </p>
      {template && value !== fitted && (value || tag === "008") && (
        <Button small onClick={() => onChange(fitted)}>
          {value.length < template.length ? "Fill up" : "Cut"} to {template.length} characters
        </Button>
      )}
      {form.positions.map((position) => (
        <PositionInput
          key={position.from}
          position={position}
          text={value.slice(position.from, position.to + 1)}
          autoFocus={keyOf(position) === part}
          onChange={(code) => onChange(withCode(value, template, position, code))}
        />
      ))}
    </div>
  );
}

interface PositionInputProps {
  position: Position;
  text: string;
  autoFocus: boolean;
  onChange: (text: string) => void;
}

function PositionInput({ position, text, autoFocus, onChange }: PositionInputProps) {
  const id = useId();
  const { from, to, name, codes, repeatable } = position;
  const width = to - from + 1;
  const first = { id, autoFocus };

  function controls() {
    if (codes.length === 0) {
      const typed = text.replace(/#+$/, "");
      return (
        <input
          {...first}
          maxLength={width}
          autoComplete="off"
          value={typed}
          onChange={(event) => onChange(event.target.value)}
        />
      );
    }
    if (!repeatable)
      return <CodeList {...first} codes={codes} width={width} value={text} onChange={onChange} />;
    const chosen = codesIn(text);
    const boxes = chosen[0] === "|" ? chosen : [...chosen, "#"].slice(0, width);
    return boxes.map((code, at) => (
      <CodeList
        key={at}
        {...(at === 0 ? first : { "aria-label": `${name}, code ${at + 1}` })}
        codes={codes.map((known) =>
          at > 0 && known.code === " " ? { ...known, name: "No more" } : known,
        )}
        width={1}
        value={code}
        onChange={(next) => onChange(withOneOf(text, at, next, width))}
      />
    ));
  }

  return (
    <div className={styles.position}>
      <label htmlFor={id}>
        <code>{keyOf(position)}</code> {name}
      </label>
      {controls()}
    </div>
  );
}

type CodeListProps = Omit<ComponentProps<"select">, "onChange"> & {
  codes: Position["codes"];
  width: number;
  value: string;
  onChange: (code: string) => void;
};

/** A code that the list lacks stays on show, so that opening the form changes nothing. */
function CodeList({ codes, width, value, onChange, ...rest }: CodeListProps) {
  const options = codes
    .map((known) => ({ ...known, code: showBlanks(known.code.padEnd(width)).slice(0, width) }))
    .filter(({ code, obsolete }) => !obsolete || code === value);
  return (
    <select
      {...rest}
      title={options.find(({ code }) => code === value)?.name}
      value={value}
      onChange={(event) => onChange(event.target.value)}
    >
      {!options.some(({ code }) => code === value) && (
        <option value={value}>{value && `${value} (not in the list)`}</option>
      )}
      {options.map(({ code, name, obsolete }) => (
        <option key={code + name} value={code}>
          {code} {name}
          {obsolete && " (obsolete)"}
        </option>
      ))}
    </select>
  );
}
