import clsx from "clsx";
import type { FieldDefinition } from "../../api/types";
import { type DataField, showBlanks } from "../../marc/field";
import styles from "./Aids.module.css";

interface ValidCodesProps {
  field: DataField;
  definition: FieldDefinition;
  onChange: (field: DataField) => void;
}

/** What MARC 21 allows in a field. Choosing sets the indicator, or adds the subfield. */
export function ValidCodes({ field, definition, onChange }: ValidCodesProps) {
  const addable = definition.subfields.filter(
    ({ code, repeatable }) => repeatable || !field.subfields.some((have) => have.code === code),
  );
  return (
    <details className={clsx(styles.aid, styles.codes)}>
      <summary>Indicators and codes</summary>
      {(["ind1", "ind2"] as const).map((which) => (
        <div key={which}>
          <strong>{definition[which].name}</strong>
          {definition[which].values
            .filter(({ obsolete }) => !obsolete)
            .map(({ code, name }) => (
              <button
                key={code}
                type="button"
                aria-pressed={showBlanks(field[which]) === showBlanks(code)}
                onClick={() => onChange({ ...field, [which]: showBlanks(code) })}
              >
                <code>{showBlanks(code)}</code> {name}
              </button>
            ))}
        </div>
      ))}
      <strong>Subfields</strong>
      {addable.map(({ code, name }) => (
        <button
          key={code}
          type="button"
          onClick={() =>
            onChange({ ...field, subfields: [...field.subfields, { code, value: "" }] })
          }
        >
          <code>${code}</code> {name}
        </button>
      ))}
    </details>
  );
}
