import styles from "./Switch.module.css";

interface SwitchProps<T> {
  label: string;
  options: readonly { value: T; label: string; hint?: string }[];
  value: T;
  /** Prevents switching. */
  locked?: boolean;
  onChange: (value: T) => void;
}

/** Chooses which of a few views is on show. */
export function Switch<T>({ label, options, value, locked, onChange }: SwitchProps<T>) {
  return (
    <div className={styles.switch} role="group" aria-label={label}>
      {options.map((option) => (
        <button
          key={option.label}
          type="button"
          title={option.hint}
          aria-pressed={option.value === value}
          disabled={locked && option.value !== value}
          onClick={() => onChange(option.value)}
        >
          {option.label}
        </button>
      ))}
    </div>
  );
}
