import { useQuery } from "@tanstack/react-query";
import type { MouseEvent } from "react";
import list from "../ui/Items.module.css";
import { LoadFailed, Loading, Placeholder } from "../ui/Placeholder";
import { counted } from "../ui/wording";
import { Candidate } from "./Candidate";
import { trayQuery } from "./queries";
import { Removed } from "./Removed";
import styles from "./Tray.module.css";

interface TrayProps {
  editionId: string;
  editable: boolean;
}

/** The second click of a double click would land on the record that has moved up. */
function ignoreSecondClick(event: MouseEvent) {
  if (event.detail < 2) return;
  event.preventDefault();
  event.stopPropagation();
}

/** What a gather found and left for a person to decide, the likeliest first. */
export function Tray(props: TrayProps) {
  const tray = useQuery(trayQuery(props.editionId));
  if (tray.isPending) return <Loading what="the tray" />;
  if (tray.isError) return <LoadFailed what="the tray" error={tray.error} onRetry={tray.refetch} />;

  const { items, rejected, related, removed } = tray.data;
  return (
    <div className={styles.tray} onClickCapture={ignoreSecondClick}>
      {items.length === 0 ? (
        <Placeholder title="The tray is empty">
          <p>Doubtful records and other editions that a gather finds wait here for you.</p>
        </Placeholder>
      ) : (
        <ul className={list.items} aria-label="Records in the tray">
          {items.map((item) => (
            <Candidate key={item.id} item={item} {...props} />
          ))}
        </ul>
      )}
      {rejected.length > 0 && (
        <details className={styles.fold}>
          <summary>Not this work: {counted(rejected.length, "record")}</summary>
          <ul className={list.items} aria-label="Records that are not this work">
            {rejected.map((item) => (
              <Candidate key={item.id} item={item} {...props} />
            ))}
          </ul>
        </details>
      )}
      {related.length > 0 && (
        <details className={styles.fold}>
          <summary>{counted(related.length, "number")} of other editions</summary>
          <ul>
            {related.map(({ kind, label, value }) => (
              <li key={`${kind} ${value}`}>
                {label} <code>{value}</code>
              </li>
            ))}
          </ul>
        </details>
      )}
      {removed.length > 0 && (
        <details className={styles.fold} open>
          <summary>Removed or dismissed: {counted(removed.length, "record")}</summary>
          <ul className={list.items} aria-label="Removed records">
            {removed.map((item) => (
              <Removed key={item.id} item={item} {...props} />
            ))}
          </ul>
        </details>
      )}
    </div>
  );
}
