import type { JsonField } from "../api/types";
import { contentOf, fromJson, isDataField, isFixedLength, isLinkage, showBlanks } from "./field";
import styles from "./FieldText.module.css";

interface FieldProps {
  field: JsonField;
}

/** The indicators and the link to an 880: what a field says about itself and not about the book. */
export function Indicators({ field: json }: FieldProps) {
  const field = fromJson(json);
  if (!isDataField(field)) return null;
  const links = field.subfields.filter(isLinkage).map(({ value }) => ` $6 ${value}`);
  return (
    <code className={styles.indicators}>
      {showBlanks(field.ind1 + field.ind2)}
      <bdi dir="ltr">{links}</bdi>
    </code>
  );
}

/** One element a subfield, with no wrapper, so that a parent grid can line them up. */
export function Subfields({ field: json }: FieldProps) {
  const field = fromJson(json);
  if (!isDataField(field)) {
    return (
      <bdi className={styles.control}>
        {isFixedLength(field.tag) ? showBlanks(field.value) : field.value}
      </bdi>
    );
  }
  return contentOf(field).map(({ code, value }, position) => (
    <div key={position} className={styles.subfield}>
      <code>${code}</code> <bdi dir="auto">{value}</bdi>
    </div>
  ));
}

/** A field's linked 880s: the same content in its original script. */
export function Scripts({ scripts = [] }: { scripts?: JsonField[] }) {
  return scripts.map((script, position) => (
    <div key={position} className={styles.script}>
      <code className={styles.indicators}>880</code> <Indicators field={script} />
      <Subfields field={script} />
    </div>
  ));
}
