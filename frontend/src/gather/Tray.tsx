import { useQuery } from "@tanstack/react-query";
import { ExternalLink, Plus } from "lucide-react";
import type { TrayItem } from "../api/types";
import { verdictNames } from "../grid/verdicts";
import { RecordFields } from "../marc/RecordFields";
import { Citation } from "../sources/Citation";
import { Badge } from "../ui/Badge";
import { Button, LinkButton } from "../ui/Button";
import list from "../ui/Items.module.css";
import { ErrorNotice } from "../ui/Notice";
import { LoadFailed, Loading, Placeholder } from "../ui/Placeholder";
import { counted } from "../ui/wording";
import { trayQuery, useSettleTrayItem } from "./queries";
import styles from "./Tray.module.css";

interface TrayProps {
  editionId: string;
  editable: boolean;
}

/** What a gather found and left for a person to decide, the likeliest first. */
export function Tray(props: TrayProps) {
  const tray = useQuery(trayQuery(props.editionId));
  if (tray.isPending) return <Loading what="the tray" />;
  if (tray.isError) return <LoadFailed what="the tray" error={tray.error} onRetry={tray.refetch} />;

  const { items, related } = tray.data;
  return (
    <>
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
    </>
  );
}

function Candidate({ editionId, editable, item }: TrayProps & { item: TrayItem }) {
  const settle = useSettleTrayItem(editionId, item.id);
  return (
    <li>
      <Citation of={item} />
      <p className="quiet">
        <bdi>{item.label}</bdi> <code>{item.identifier}</code>
      </p>
      <p>
        <Badge tone={item.verdict === "same" ? "good" : "caution"}>
          {verdictNames[item.verdict]}
        </Badge>{" "}
        <bdi>{item.reasons.join("; ")}</bdi>
      </p>
      <div className={styles.actions}>
        {editable && (
          <>
            <Button icon={Plus} disabled={settle.isPending} onClick={() => settle.mutate("attach")}>
              Attach
            </Button>
            <Button disabled={settle.isPending} onClick={() => settle.mutate("dismiss")}>
              Dismiss
            </Button>
          </>
        )}
        {item.link && (
          <LinkButton
            variant="quiet"
            icon={ExternalLink}
            href={item.link}
            target="_blank"
            rel="noreferrer"
          >
            Visit
          </LinkButton>
        )}
      </div>
      <ErrorNotice error={settle.error} />
      <details className={styles.fold}>
        <summary>Preview</summary>
        <RecordFields record={item.record} />
      </details>
    </li>
  );
}
