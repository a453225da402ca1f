import type { JsonField } from "../api/types";
import { contentOf, fromJson, isDataField, isFixedLength, isLinkage, showBlanks } from "./field";
import styles from "./FieldText.module.css";
import { markUnusual } from "./words";

interface FieldProps {
  field: JsonField;
}

export function Indicators({ field: json }: FieldProps) {
  const field = fromJson(json);
  if (!isDataField(field)) return null;
  return <code className={styles.coding}>{showBlanks(field.ind1 + field.ind2)}</code>;
}

/** The $6, set apart from the other subfields because it says nothing about the book. */
export function Linkage({ field: json }: FieldProps) {
  const field = fromJson(json);
  const link = isDataField(field) && field.subfields.find(isLinkage);
  if (!link) return null;
  return (
    <code className={styles.coding}>
      $6 <bdi dir="ltr">{link.value}</bdi>
    </code>
  );
}

/** One element a subfield, with no wrapper, so that a parent grid can line them up. */
export function Subfields({ field: json, usual }: FieldProps & { usual?: Set<string> }) {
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
      <code>${code}</code>
      <bdi dir="auto">{usual ? marked(value, usual) : value}</bdi>{" "}
    </div>
  ));
}

function marked(value: string, usual: Set<string>) {
  return markUnusual(value, usual).map(({ text, unusual }, position) =>
    unusual ? <mark key={position}>{text}</mark> : text,
  );
}

/** A field's linked 880s: the same content in its original script. */
export function Scripts({ scripts = [], usual }: { scripts?: JsonField[]; usual?: Set<string> }) {
  return scripts.map((script, position) => (
    <div key={position} className={styles.script}>
      <p>
        <code className={styles.coding}>880</code>
        <Indicators field={script} />
      </p>
      <div className={styles.scriptText}>
        <Subfields field={script} usual={usual} />
      </div>
    </div>
  ));
}
