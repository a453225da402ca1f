import { useState } from "react";
import { useDefinitions } from "../../marc/definitions";
import { type Field, isDataField, isFixedLength, leaderTag } from "../../marc/field";
import { CodeInput } from "./CodeInput";
import styles from "./FieldEditor.module.css";
import { PositionInputs } from "./PositionInputs";
import { SubfieldInputs } from "./SubfieldInputs";
import { retagged } from "./typing";
import { ValidCodes } from "./ValidCodes";
import { ValueInput } from "./ValueInput";

interface FieldInputsProps {
  field: Field;
  /** For an 880, the tag of the field that it repeats in another script. */
  partnerTag?: string;
  /** Where the focus starts: at a subfield's code or at positions, or with "" at the first value. */
  focus?: string;
  onChange: (field: Field) => void;
}

export function FieldInputs({ field, partnerTag, focus, onChange }: FieldInputsProps) {
  const definition = useDefinitions().get(partnerTag ?? field.tag);
  const [startsAtTag] = useState(field.tag === "");
  const startsAt = startsAtTag ? undefined : focus;
  return (
    <div className={styles.field} role="group" aria-label={partnerTag ? "Other script" : "Field"}>
      <div className={styles.heading}>
        <CodeInput
          label="Tag"
          length={3}
          autoFocus={startsAtTag}
          readOnly={partnerTag !== undefined || field.tag === leaderTag}
          value={field.tag}
          onChange={(tag) => onChange(retagged(field, tag))}
        />
        {isDataField(field) && (
          <>
            <CodeInput
              label="First indicator"
              value={field.ind1}
              onChange={(ind1) => onChange({ ...field, ind1 })}
            />
            <CodeInput
              label="Second indicator"
              value={field.ind2}
              onChange={(ind2) => onChange({ ...field, ind2 })}
            />
          </>
        )}
        <span className={styles.name}>{partnerTag ? "Other script" : definition?.name}</span>
      </div>
      {isDataField(field) ? (
        <SubfieldInputs
          subfields={field.subfields}
          definition={definition}
          focus={startsAt}
          onChange={(subfields) => onChange({ ...field, subfields })}
        />
      ) : (
        <>
          <ValueInput
            className={styles.control}
            aria-label="Value"
            autoFocus={startsAt === ""}
            value={field.value}
            onChange={(event) => onChange({ ...field, value: event.target.value })}
          />
          {isFixedLength(field.tag) && (
            <PositionInputs
              key={field.tag}
              tag={field.tag}
              value={field.value}
              part={startsAt}
              onChange={(value) => onChange({ ...field, value })}
            />
          )}
        </>
      )}
      {isDataField(field) && definition && !partnerTag && (
        <ValidCodes field={field} definition={definition} onChange={onChange} />
      )}
    </div>
  );
}
