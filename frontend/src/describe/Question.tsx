import { CheckField } from "../ui/Form";
import { Control } from "./Control";
import styles from "./Describe.module.css";
import type { ControlProps, Remark } from "./description";
import { Existing } from "./Existing";

export function boxId(element: string): string {
  return `element-${element}`;
}

type QuestionProps = Omit<ControlProps, "box"> & {
  remarks: Remark[];
  offersExisting: boolean;
  onLeave: () => void;
};

/** One element: its label, its boxes, its help and whatever is wrong with it. */
export function Question({ remarks, offersExisting, onLeave, ...props }: QuestionProps) {
  const { element, description, onChange } = props;
  const id = boxId(element.name);
  const unlisted = description.unlisted.includes(element.name);
  const others = description.unlisted.filter((name) => name !== element.name);
  const box = {
    id,
    disabled: unlisted,
    "aria-describedby": `${id}-remarks ${id}-help`,
    "aria-invalid": remarks.some(({ warning }) => !warning),
  };
  return (
    <div
      className={styles.question}
      role="group"
      aria-labelledby={`${id}-label`}
      onBlur={({ currentTarget, relatedTarget }) =>
        currentTarget.contains(relatedTarget) || onLeave()
      }
    >
      <div className={styles.label}>
        <label id={`${id}-label`} htmlFor={id}>
          {element.label}
        </label>
        {element.required && <small>required</small>}
        {/* Remarks go beside the label, so that a new one does not move the controls. */}
        <div id={`${id}-remarks`} aria-live="polite">
          {remarks.map(({ message, warning }) => (
            <p key={message} className={warning ? styles.warning : styles.error}>
              {message}
            </p>
          ))}
        </div>
      </div>
      <div className={styles.boxes}>
        <Control {...props} box={box} />
      </div>
      {element.unlistable && (
        <CheckField
          label={element.kind === "extent" ? "Unpaged" : "Unlisted"}
          checked={unlisted}
          onChange={(ticked) => onChange({ unlisted: ticked ? [...others, element.name] : others })}
        />
      )}
      <div id={`${id}-help`} className={styles.help}>
        <small>
          {element.help} Example: <i>{element.example}</i>
        </small>
      </div>
      {offersExisting && element.name === "title" && (
        <Existing title={description.values.title ?? ""} />
      )}
    </div>
  );
}
