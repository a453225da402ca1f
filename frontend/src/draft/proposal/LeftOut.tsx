import { useMemo, useState } from "react";
import type { Comparison, LeftOutField } from "../../api/types";
import { toLines } from "../../grid/lines";
import { isPickedFrom, pickOf, wouldReplace } from "../../grid/picking";
import { tagOf } from "../../marc/field";
import { Badge } from "../../ui/Badge";
import { Button } from "../../ui/Button";
import type { Entry } from "../change";
import { useQueue } from "../DraftContext";
import { FieldLine } from "./FieldLine";
import { groupLeftOut, type LeftOutGroup, placeOf } from "./proposal";
import styles from "./Proposal.module.css";

/** A longer group begins folded, so that it does not bury the others. */
const mostShownAtOnce = 12;

interface Desk {
  comparison: Comparison;
  entries: Entry[];
  editable: boolean;
}

/** The fields of the sources that the proposal does without, by reason. */
export function LeftOut({ fields, ...desk }: Desk & { fields: LeftOutField[] }) {
  const groups = useMemo(() => groupLeftOut(fields), [fields]);
  return (
    <section aria-label="Left out">
      <h3>Left out</h3>
      {groups.length === 0 && <p>No field of any source is left out.</p>}
      {groups.map((group) => (
        <Group key={group.cause} group={group} {...desk} />
      ))}
    </section>
  );
}

function Group({ group, comparison, entries, editable }: Desk & { group: LeftOutGroup }) {
  const { reason, routine, items } = group;
  const queue = useQueue();
  const [open, setOpen] = useState(!routine && items.length <= mostShownAtOnce);
  const lines = open ? toLines(comparison.rows, entries, [], []) : [];

  function action(field: LeftOutField) {
    const place = placeOf(field, comparison.rows, comparison.columns);
    const line = lines.find(({ key }) => key === place?.row.key);
    if (!place || !line || place.row.setAtExport) return null;
    if (isPickedFrom(line.entry, place.column)) return <Badge tone="good">Picked</Badge>;
    const verb = entries.some((entry) => wouldReplace(line, entry)) ? "Use instead" : "Add";
    return (
      editable && (
        <Button
          small
          aria-label={`${verb}: ${tagOf(field.field)} from ${field.source}`}
          onClick={() => queue.push(pickOf(place.row, place.cell, place.column, line.entry))}
        >
          {verb}
        </Button>
      )
    );
  }

  return (
    <details open={open} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>
        {reason} <span className="quiet">({items.length})</span>
      </summary>
      {open && (
        <ul>
          {items.map(({ first, sources }) => (
            <li key={`${first.record} ${first.index}`} className={styles.item}>
              <div>
                <FieldLine content={first} />
                <bdi className={styles.sources}>{sources.join(", ")}</bdi>
              </div>
              {action(first)}
            </li>
          ))}
        </ul>
      )}
    </details>
  );
}
