import { useQuery } from "@tanstack/react-query";
import { FileUp, House } from "lucide-react";
import { useState } from "react";
import { Link } from "react-router";
import type { Source } from "../api/types";
import { Button } from "../ui/Button";
import { FilesButton } from "../ui/FilesButton";
import { Form, TextField } from "../ui/Form";
import { ErrorNotice, Notice } from "../ui/Notice";
import styles from "./AddRecords.module.css";
import { useStartFetch } from "./jobs";
import { sourcesQuery, useUpload } from "./queries";
import { UploadNotice } from "./UploadNotice";

interface AddRecordsProps {
  editionId: string;
  onFiles: (files: File[]) => void;
}

/** Every way to bring a record in: files, then each source that can be asked. */
export function AddRecords({ editionId, onFiles }: AddRecordsProps) {
  const sources = useQuery(sourcesQuery);
  const uploadOurs = useUpload(editionId, { ours: true });
  return (
    <>
      <section className={styles.way}>
        <h3>Files</h3>
        <div className={styles.files}>
          <FilesButton icon={FileUp} multiple onFiles={onFiles}>
            Choose files…
          </FilesButton>
          <p>
            or drop them anywhere on this page: MARCXML, .mrc, .mrk, JSON, Aleph, MODS or Dublin
            Core, also zipped.
          </p>
        </div>
        <div className={styles.files}>
          <FilesButton icon={House} onFiles={uploadOurs.mutate}>
            Our record…
          </FilesButton>
          <p>One from your own catalogue. Exports keep its number and local fields.</p>
        </div>
        <UploadNotice upload={uploadOurs} />
      </section>
      {sources.data?.items.map((source) => (
        <FetchForm key={source.name} editionId={editionId} source={source} />
      ))}
      <ErrorNotice error={sources.error} />
      <Link to="/sources">How the sources are answering</Link>
    </>
  );
}

function FetchForm({ editionId, source }: { editionId: string; source: Source }) {
  const [identifier, setIdentifier] = useState("");
  const start = useStartFetch(editionId);
  return (
    <section className={styles.way} aria-label={source.label}>
      <h3>{source.label}</h3>
      {source.unavailable ? (
        <Notice tone="caution">{source.unavailable}</Notice>
      ) : (
        <Form
          className={styles.fetch}
          onSubmit={() =>
            start.mutate(
              { source: source.name, identifier: identifier.trim() },
              { onSuccess: () => setIdentifier("") },
            )
          }
        >
          <TextField
            label={source.takesLabels.join(", ") || "Identifier"}
            autoComplete="off"
            required
            value={identifier}
            onChange={setIdentifier}
          />
          <Button type="submit" disabled={start.isPending}>
            Fetch
          </Button>
        </Form>
      )}
      <ErrorNotice error={start.error} />
    </section>
  );
}
