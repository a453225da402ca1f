import { useMutation, useQuery, useQueryClient } from "@tanstack/react-query";
import { FileSearch } from "lucide-react";
import { useState } from "react";
import { api, asUpload, unwrap } from "../api/client";
import { useRights } from "../session/session";
import { Button } from "../ui/Button";
import { Dialog } from "../ui/Dialog";
import { FileField, Form } from "../ui/Form";
import { ErrorNotice } from "../ui/Notice";
import { SubmitActions } from "../ui/SubmitActions";
import styles from "./Duplicates.module.css";
import { triagesQuery } from "./queries";
import { VendorFile } from "./VendorFile";

/** The vendors' files that have been checked, and a button to check another against some dumps. */
export function VendorFiles({ dumps }: { dumps: string[] }) {
  const list = useQuery(triagesQuery);
  const { mayLoad } = useRights();
  const [choosing, setChoosing] = useState(false);
  return (
    <section className={styles.section}>
      <header className={styles.head}>
        <h2>Vendors’ files</h2>
        {mayLoad && (
          <Button
            icon={FileSearch}
            title={dumps.length ? undefined : "Tick a dump first"}
            disabled={!dumps.length}
            onClick={() => setChoosing(true)}
          >
            Check a vendor’s file
          </Button>
        )}
      </header>
      <ErrorNotice error={list.error} />
      {list.data?.items.length === 0 && (
        <p className="quiet">
          None yet. A check parts a file into what the ticked dumps hold, what is new and what is
          doubtful.
        </p>
      )}
      <ul className={styles.section}>
        {list.data?.items.map((triage) => (
          <VendorFile key={triage.id} triage={triage} />
        ))}
      </ul>
      {choosing && <CheckDialog dumps={dumps} onClose={() => setChoosing(false)} />}
    </section>
  );
}

function CheckDialog({ dumps, onClose }: { dumps: string[]; onClose: () => void }) {
  const client = useQueryClient();
  const [file, setFile] = useState<File>();
  const start = useMutation({
    mutationFn: () => {
      if (!file) throw new Error("Choose a file.");
      return unwrap(
        api.POST("/triages", { params: { query: { dump: dumps } }, ...asUpload([file]) }),
      );
    },
    onSuccess: () => client.invalidateQueries({ queryKey: triagesQuery.queryKey }).then(onClose),
  });
  return (
    <Dialog title="Check a vendor’s file" onClose={start.isPending ? undefined : onClose}>
      <Form onSubmit={() => start.mutate()}>
        <p>It is checked against {dumps.join(", ")}.</p>
        <FileField
          label="File"
          hint="Up to 50,000 records. Each comes out once, with its own number, links and local fields."
          onChange={setFile}
        />
        <ErrorNotice error={start.error} />
        <SubmitActions action="Check" pending={start.isPending} onCancel={onClose} />
      </Form>
    </Dialog>
  );
}
