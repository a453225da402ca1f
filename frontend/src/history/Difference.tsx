import type { ReactNode } from "react";
import type { Edit, Linked } from "../api/types";
import { leaderTag, tagOf } from "../marc/field";
import { Indicators, Scripts, Subfields } from "../marc/FieldText";
import { counted } from "../ui/wording";
import styles from "./History.module.css";

const mostShownAtOnce = 3;

/** The edits of a change, folded away if they are many. */
export function Difference({ edits }: { edits: Edit[] }) {
  if (edits.length <= mostShownAtOnce) return <Edits edits={edits} />;
  return (
    <details>
      <summary>{counted(edits.length, "field")}</summary>
      <Edits edits={edits} />
    </details>
  );
}

/** The fields that a change takes out and puts in, in the order of the record. */
export function Edits({ edits }: { edits: Edit[] }) {
  return edits
    .toSorted((a, b) => rankOf(a).localeCompare(rankOf(b)))
    .map(({ before, after }, position) => (
      <FieldChange key={position} before={before} after={after}>
        {after?.origin.source && after.origin.kind !== "edited" && (
          <bdi className="quiet">
            {after.origin.altered && "adapted "}from {after.origin.source}
          </bdi>
        )}
      </FieldChange>
    ));
}

interface FieldChangeProps {
  before?: Linked;
  after?: Linked;
  /** A remark that follows the new field. */
  children?: ReactNode;
}

/** A field as it was and as it becomes. */
export function FieldChange({ before, after, children }: FieldChangeProps) {
  return (
    <div data-flowing>
      {before && (
        <del className={styles.field}>
          <FieldOf entry={before} />
        </del>
      )}
      {after && (
        <ins className={styles.field}>
          <FieldOf entry={after} />
          {children}
        </ins>
      )}
    </div>
  );
}

function rankOf({ before, after }: Edit): string {
  const field = (after ?? before)?.field;
  return field && tagOf(field) !== leaderTag ? tagOf(field) : "";
}

function FieldOf({ entry: { field, scripts } }: { entry: Linked }) {
  return (
    <>
      <code>{tagOf(field)}</code> <Indicators field={field} /> <Subfields field={field} />
      <Scripts scripts={scripts} />
    </>
  );
}
