import type { ComponentProps } from "react";
import styles from "./FieldEditor.module.css";

type CodeInputProps = Omit<ComponentProps<"input">, "onChange"> & {
  label: string;
  length?: number;
  onChange: (value: string) => void;
};

/** A box for a tag, an indicator or a subfield code. Typing replaces what is in it. */
export function CodeInput({ label, length = 1, onChange, ...rest }: CodeInputProps) {
  return (
    <input
      className={styles.code}
      style={{ width: `calc(${length}ch + 1.0625rem)` }}
      aria-label={label}
      title={label}
      maxLength={length}
      autoComplete="off"
      spellCheck={false}
      onFocus={(event) => event.target.select()}
      onChange={(event) => onChange(event.target.value)}
      {...rest}
    />
  );
}
