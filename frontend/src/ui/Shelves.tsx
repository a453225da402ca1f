import styles from "./Shelves.module.css";

interface ShelvesProps<T> {
  options: readonly T[];
  value: T;
  onChange: (value: T) => void;
}

/** Chooses which of a few lists is on show. */
export function Shelves<T extends string>({ options, value, onChange }: ShelvesProps<T>) {
  return (
    <div className={styles.shelves} role="group" aria-label="Show">
      {options.map((option) => (
        <button
          key={option}
          type="button"
          aria-pressed={option === value}
          onClick={() => onChange(option)}
        >
          {option}
        </button>
      ))}
    </div>
  );
}
