import styles from "./Rulebooks.module.css";

interface NumberedTextProps {
  label: string;
  value: string;
  /** The lines with a mistake, from 1. */
  mistakeLines: number[];
  readOnly: boolean;
  onChange: (value: string) => void;
}

/** A text box with a number beside each line. */
export function NumberedText({
  label,
  value,
  mistakeLines,
  readOnly,
  onChange,
}: NumberedTextProps) {
  const lines = value.split("\n");
  return (
    <div className={styles.numbered}>
      <div aria-hidden>
        {lines.map((_, at) => (
          <div key={at} className={mistakeLines.includes(at + 1) ? styles.mistaken : undefined}>
            {at + 1}
          </div>
        ))}
      </div>
      <textarea
        aria-label={label}
        aria-invalid={mistakeLines.length > 0}
        wrap="off"
        spellCheck={false}
        rows={Math.max(lines.length + 1, 18)}
        value={value}
        readOnly={readOnly}
        onChange={(event) => onChange(event.target.value)}
      />
    </div>
  );
}
