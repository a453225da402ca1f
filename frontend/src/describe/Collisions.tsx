import { Notice } from "../ui/Notice";
import styles from "./Describe.module.css";
import type { Kept } from "./description";

/** A data field without its tag, indicators and codes, which a helper cannot read. */
function inWords(field: string): string {
  return field.replace(/(^|(?<= = ))\d{3} \S\S (?=\$)|\$\d \S+ ?|\$[a-z] /g, "").trim();
}

/** The corrections that gave way to what someone had changed in the record. */
export function Collisions({ collisions }: Pick<Kept, "collisions">) {
  if (collisions.length === 0) return null;
  return (
    <Notice tone="caution">
      <strong>Not all of your last correction went in.</strong> Someone had changed the same part of
      the record. The cataloguer has been told, and will decide.
      {collisions.map(({ wanted, kept }, at) => (
        <dl key={at} className={styles.collision}>
          <dt>Your answer</dt>
          <dd>{inWords(wanted) || "Leave it out"}</dd>
          <dt>The record</dt>
          <dd>{inWords(kept) || "It was removed or replaced"}</dd>
        </dl>
      ))}
    </Notice>
  );
}
