import clsx from "clsx";
import { Link } from "react-router";
import type { RunSummary } from "../api/types";
import { Table } from "../ui/Table";
import { percent } from "../ui/wording";
import { runAddress } from "./addresses";
import styles from "./Duplicates.module.css";

export function Overlap({ run, summary: { dumps } }: { run: string; summary: RunSummary }) {
  const names = dumps.map(({ dump }) => dump);
  return (
    <section className={clsx(styles.section, styles.overlap)} data-wide={dumps.length > 4}>
      <h2>Overlap</h2>
      <Table
        label="Overlap"
        heads={["Records of", ...names.map((n) => `in ${n}`), "In no other dump"]}
      >
        {dumps.map(({ dump, records, shared, unique }) => (
          <tr key={dump}>
            <th scope="row">{dump}</th>
            {names.map((other, at) => (
              <td key={other}>
                {other === dump || !shared[at] ? (
                  shared[at]?.toLocaleString()
                ) : (
                  <Link to={runAddress(run, { dump: [dump, other] })}>
                    {shared[at].toLocaleString()}
                  </Link>
                )}
              </td>
            ))}
            <td>
              {unique.toLocaleString()} ({percent(unique / records)})
            </td>
          </tr>
        ))}
      </Table>
      <p className="quiet">
        How many of a dump’s records have a duplicate in each dump, itself included.
      </p>
    </section>
  );
}
