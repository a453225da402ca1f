import type { Edit } from "../api/types";
import { tagOf } from "../marc/field";
import { Indicators, Scripts, Subfields } from "../marc/FieldText";
import { counted } from "../ui/wording";
import styles from "./History.module.css";

const mostShownAtOnce = 3;

/** The fields that a change took out and put in. */
export function Difference({ edits }: { edits: Edit[] }) {
  const fields = edits.map(({ before, after }, position) => (
    <div key={position}>
      {before && (
        <del className={styles.field}>
          <FieldOf entry={before} />
        </del>
      )}
      {after && (
        <ins className={styles.field}>
          <FieldOf entry={after} />
          {after.origin.source && <bdi className="quiet">from {after.origin.source}</bdi>}
        </ins>
      )}
    </div>
  ));
  if (edits.length <= mostShownAtOnce) return fields;
  return (
    <details>
      <summary>{counted(edits.length, "field")}</summary>
      {fields}
    </details>
  );
}

function FieldOf({ entry: { field, scripts } }: { entry: NonNullable<Edit["after"]> }) {
  return (
    <>
      <code>{tagOf(field)}</code> <Indicators field={field} />
      <Subfields field={field} />
      <Scripts scripts={scripts} />
    </>
  );
}
