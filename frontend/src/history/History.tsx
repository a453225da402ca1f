import { useInfiniteQuery } from "@tanstack/react-query";
import { useState } from "react";
import { Button } from "../ui/Button";
import { LoadFailed, Loading, Placeholder } from "../ui/Placeholder";
import { formatTime } from "../ui/wording";
import { Difference } from "./Difference";
import styles from "./History.module.css";
import { historyQuery } from "./queries";
import { VersionDialog } from "./VersionDialog";

/** Every change to the record, the latest first. */
export function History({ editionId, editable }: { editionId: string; editable: boolean }) {
  const history = useInfiniteQuery(historyQuery(editionId));
  const [shown, setShown] = useState<number>();
  const changes = history.data?.pages.flatMap(({ items }) => items);
  if (!changes) {
    return history.error ? (
      <LoadFailed what="the history" error={history.error} onRetry={history.refetch} />
    ) : (
      <Loading what="the history" />
    );
  }
  if (changes.length === 0) {
    return <Placeholder title="No changes yet">Each pick and edit is listed here.</Placeholder>;
  }
  return (
    <>
      <ol className={styles.changes} aria-label="Changes">
        {changes.map(({ version, summary, by, at, edits }) => (
          <li key={version}>
            <strong dir="auto">{summary}</strong>
            <div className={styles.byline}>
              <span className="quiet">
                <bdi>{by}</bdi>, {formatTime(at)}
              </span>
              <Button small variant="quiet" onClick={() => setShown(version)}>
                Version {version}
              </Button>
            </div>
            <Difference edits={edits} />
          </li>
        ))}
      </ol>
      {history.hasNextPage && (
        <Button onClick={() => void history.fetchNextPage()}>Earlier changes</Button>
      )}
      {shown !== undefined && (
        <VersionDialog
          editionId={editionId}
          version={shown}
          restorable={editable && shown !== changes[0]?.version}
          onClose={() => setShown(undefined)}
        />
      )}
    </>
  );
}
