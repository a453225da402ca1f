import type { ReactNode } from "react";
import type { CaseRecords } from "../api/types";
import { tagOf } from "../marc/field";
import { Scripts, Subfields } from "../marc/FieldText";
import styles from "./Case.module.css";
import { isMainField, unmarkedWords } from "./differences";

interface SideBySideProps {
  subject: CaseRecords;
  whole: boolean;
  /** What stands in the head of a member's column, which is numbered from 1. */
  action: (member: string, number: number) => ReactNode;
}

export function SideBySide({ subject: { kind, members, rows }, whole, action }: SideBySideProps) {
  const sided = kind === "doubt" && members.length > 2;
  const partyOf = members.map(({ side }, column) => (kind === "doubt" ? side : column));
  return (
    // eslint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- it scrolls, so keys must reach it
    <section className={styles.frame} aria-label="Records" tabIndex={0}>
      <table aria-label="Records side by side" style={{ "--members": members.length } as object}>
        <thead>
          <tr>
            <th scope="col">Field</th>
            {members.map(({ id, side, dump, number }, at) => (
              <th key={id} scope="col" data-side={sided ? side : undefined}>
                <div className={styles.member}>
                  <span>
                    {at + 1}. <bdi>{dump}</bdi> <bdi className="quiet">{number}</bdi>
                    {sided && <span className="quiet"> · side {side ? "B" : "A"}</span>}
                  </span>
                  {action(id, at + 1)}
                </div>
              </th>
            ))}
          </tr>
        </thead>
        <tbody data-flowing>
          {rows
            .filter(({ tag }) => whole || isMainField(tag))
            .map((row) => (
              <Line key={row.key} row={row} rows={rows} partyOf={partyOf} />
            ))}
        </tbody>
      </table>
    </section>
  );
}

type Row = CaseRecords["rows"][number];

function Line({ row, rows, partyOf }: { row: Row; rows: Row[]; partyOf: number[] }) {
  const usual = unmarkedWords(row, rows, partyOf);
  const conflicts = row.values.length > 1;
  return (
    <tr data-conflicts={conflicts}>
      <th scope="row">
        <code>{row.tag}</code> <span className={styles.label}>{row.label}</span>
        {conflicts && <span className="visually-hidden">, differs</span>}
      </th>
      {partyOf.map((_, column) => {
        const cells = row.cells.filter((cell) => cell.column === column);
        return (
          <td key={column} data-lacking={cells.length === 0}>
            {cells.map(({ index, field, scripts }) => (
              <div key={index}>
                {tagOf(field) !== row.tag && <code>{tagOf(field)} </code>}
                <Subfields field={field} usual={row.differs ? usual.field : undefined} />
                <Scripts scripts={scripts} usual={usual.scripts} />
              </div>
            ))}
          </td>
        );
      })}
    </tr>
  );
}
