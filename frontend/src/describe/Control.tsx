import { type ControlProps, needsRomanizing } from "./description";
import { Keywords } from "./Keywords";
import { Names } from "./Names";
import styles from "./Describe.module.css";

/** The boxes of an element. */
export function Control(props: ControlProps) {
  const { element, forms, description, onChange, box } = props;
  const { name, kind } = element;
  const { values, romanized } = description;
  const bound = {
    ...box,
    value: values[name] ?? "",
    onChange: ({ target }: { target: { value: string } }) => {
      // A romanisation whose box is no longer shown must not stay in the record.
      const latin = needsRomanizing(target.value) ? romanized : { ...romanized, [name]: "" };
      onChange({ values: { ...values, [name]: target.value }, romanized: latin });
    },
  };
  if (kind === "names") return <Names {...props} />;
  if (kind === "keywords") return <Keywords {...props} />;
  if (kind === "extent") return <Extent {...props} />;
  if (kind === "lines") return <textarea dir="auto" rows={3} {...bound} />;
  if (kind) {
    const choices = {
      language: forms.languages,
      country: forms.countries,
      choice: element.choices,
    };
    return (
      <select {...bound}>
        <option value="">Choose…</option>
        {choices[kind]?.map(({ value, label }) => (
          <option key={value} value={value}>
            {label}
          </option>
        ))}
      </select>
    );
  }
  return (
    <>
      <input type="text" dir="auto" autoComplete="off" {...bound} />
      {element.romanizable && needsRomanizing(bound.value) && (
        <input
          type="text"
          aria-label={`${element.label} in Latin letters`}
          placeholder="The same in Latin letters, if you can"
          disabled={box.disabled}
          value={romanized[name] ?? ""}
          onChange={({ target }) => onChange({ romanized: { ...romanized, [name]: target.value } })}
        />
      )}
    </>
  );
}

function Extent({ description, onChange, box }: ControlProps) {
  const { pages, volumes, ...others } = description.values;
  const unit = volumes === undefined ? "pages" : "volumes";
  const number = volumes ?? pages ?? "";
  const set = (unit: string, number: string) => onChange({ values: { ...others, [unit]: number } });
  return (
    <div className={styles.row}>
      <input
        type="text"
        {...box}
        value={number}
        onChange={({ target }) => set(unit, target.value)}
      />
      <select
        aria-label="Unit"
        disabled={box.disabled}
        value={unit}
        onChange={({ target }) => set(target.value, number)}
      >
        <option>pages</option>
        <option>volumes</option>
      </select>
    </div>
  );
}
