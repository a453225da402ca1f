import { useSaveState } from "../draft/DraftContext";
import styles from "./LayoutSwitch.module.css";
import { useLayout } from "./view";

const layouts = [
  { value: "aligned", label: "Aligned", hint: "Like fields share a row" },
  { value: "exact", label: "Exact", hint: "A row for each tag, indicators and subfield codes" },
] as const;

export function LayoutSwitch() {
  const [layout, setLayout] = useLayout();
  // Unsaved work names rows of this layout, and would be lost with it.
  const unsaved = useSaveState() !== "saved";
  return (
    <div className={styles.switch} role="group" aria-label="Layout">
      {layouts.map(({ value, label, hint }) => (
        <button
          key={value}
          type="button"
          title={hint}
          aria-pressed={value === layout}
          disabled={unsaved && value !== layout}
          onClick={() => setLayout(value)}
        >
          {label}
        </button>
      ))}
    </div>
  );
}
