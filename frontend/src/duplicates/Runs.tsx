import { useQuery } from "@tanstack/react-query";
import { Link } from "react-router";
import type { Run } from "../api/types";
import { Badge } from "../ui/Badge";
import { ErrorNotice } from "../ui/Notice";
import { Table } from "../ui/Table";
import { formatTime, percent } from "../ui/wording";
import { runAddress } from "./addresses";
import styles from "./Duplicates.module.css";
import { runsQuery } from "./queries";
import { StartRun } from "./StartRun";

/** The runs that have not given way to later ones, and a button to start another. */
export function Runs({ dumps }: { dumps: string[] }) {
  const list = useQuery(runsQuery);
  const runs = list.data?.items.filter(({ state }) => state !== "replaced");
  return (
    <section className={styles.section}>
      <StartRun dumps={dumps} action="Find duplicates" primary>
        <h2>Runs</h2>
      </StartRun>
      <ErrorNotice error={list.error} />
      {runs?.length === 0 && (
        <p className="quiet">None yet. A run finds the duplicates among the ticked dumps.</p>
      )}
      {runs && runs.length > 0 && (
        <Table label="Runs" heads={["Dumps", "State", "Records", "Started"]}>
          {runs.map((run) => (
            <tr key={run.id}>
              <th scope="row">
                <Link to={runAddress(run.id)}>{run.dumps.join(", ")}</Link>
              </th>
              <td>
                <State run={run} />
              </td>
              <td>{run.records.toLocaleString()}</td>
              <td>
                <time>{formatTime(run.startedAt)}</time> by {run.startedBy}
              </td>
            </tr>
          ))}
        </Table>
      )}
    </section>
  );
}

function State({ run: { state, outdated, progress } }: { run: Run }) {
  if (outdated) return <Badge tone="caution">Outdated</Badge>;
  if (state === "running") return <Badge>Running, {percent(progress)}</Badge>;
  if (state === "done") return <Badge tone="good">Done</Badge>;
  return state === "failed" ? <Badge tone="danger">Failed</Badge> : <Badge>Stopped</Badge>;
}
