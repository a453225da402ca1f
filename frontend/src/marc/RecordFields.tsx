import type { MarcRecord } from "../api/types";
import { leaderTag, tagOf } from "./field";
import { Indicators, Linkage, Subfields } from "./FieldText";
import styles from "./RecordFields.module.css";

/** A record whole and in its own order. */
export function RecordFields({ record }: { record: MarcRecord }) {
  return (
    <ul className={styles.fields} aria-label="Fields">
      {[{ [leaderTag]: record.leader }, ...record.fields].map((field, position) => (
        <li key={position}>
          <span>
            <code className={styles.tag}>{tagOf(field)}</code> <Indicators field={field} />
          </span>
          <div>
            <Linkage field={field} />
            <Subfields field={field} />
          </div>
        </li>
      ))}
    </ul>
  );
}
