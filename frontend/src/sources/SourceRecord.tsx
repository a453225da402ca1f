import { useQuery } from "@tanstack/react-query";
import { Download, ExternalLink, Trash2 } from "lucide-react";
import { useState } from "react";
import type { Column } from "../api/types";
import { RecordFields } from "../marc/RecordFields";
import { Button, LinkButton } from "../ui/Button";
import { Dialog, DialogActions } from "../ui/Dialog";
import { ErrorNotice, Notice } from "../ui/Notice";
import { LoadFailed, Loading } from "../ui/Placeholder";
import { originalAddress, sourceRecordQuery, sourcesQuery, useRemoveSourceRecord } from "./queries";
import styles from "./SourceRecord.module.css";
import { TitlePage } from "./TitlePage";

interface SourceRecordProps {
  editionId: string;
  column: Column;
}

/** One source record whole and in its own order, as it arrived. */
export function SourceRecord({ editable, ...props }: SourceRecordProps & { editable: boolean }) {
  const { editionId, column } = props;
  const query = useQuery(sourceRecordQuery(editionId, column.id));
  const scanned = useQuery(sourcesQuery).data?.items.find(
    ({ name }) => name === column.source,
  )?.scans;
  if (query.isPending) return <Loading what="the record" />;
  if (query.isError) {
    return <LoadFailed what="the record" error={query.error} onRetry={query.refetch} />;
  }

  const { record, warnings } = query.data;
  return (
    <>
      <div className={styles.actions}>
        <LinkButton icon={Download} href={originalAddress(editionId, column.id)} download>
          Original
        </LinkButton>
        {column.link && (
          <LinkButton icon={ExternalLink} href={column.link} target="_blank" rel="noreferrer">
            {scanned ? "See scan" : "Visit"}
          </LinkButton>
        )}
        {editable && <RemoveButton {...props} />}
      </div>
      {warnings.map((warning, position) => (
        <Notice key={position} tone="caution">
          {warning}
        </Notice>
      ))}
      {scanned && <TitlePage editionId={editionId} record={column.id} />}
      <RecordFields record={record} />
    </>
  );
}

function RemoveButton({ editionId, column }: SourceRecordProps) {
  const [asking, setAsking] = useState(false);
  const remove = useRemoveSourceRecord(editionId, column.id);
  const close = () => setAsking(false);
  return (
    <>
      <Button icon={Trash2} onClick={() => setAsking(true)}>
        Remove…
      </Button>
      {asking && (
        <Dialog title="Remove this source?" onClose={close}>
          <p>
            <bdi>{column.label}</bdi> leaves the grid. Fields picked from it stay in your record.
            You can put it back from the tray.
          </p>
          <ErrorNotice error={remove.error} />
          <DialogActions>
            <Button onClick={close}>Cancel</Button>
            <Button
              variant="danger"
              disabled={!remove.isIdle && !remove.isError}
              onClick={() => remove.mutate()}
            >
              Remove
            </Button>
          </DialogActions>
        </Dialog>
      )}
    </>
  );
}
