import { useMutation } from "@tanstack/react-query";
import { ListPlus } from "lucide-react";
import { useState } from "react";
import { useNavigate } from "react-router";
import { useRights } from "../session/session";
import { Button } from "../ui/Button";
import { Dialog, DialogActions } from "../ui/Dialog";
import { CheckField, FileField, Form, LinesField, TextField } from "../ui/Form";
import { ErrorNotice, Notice } from "../ui/Notice";
import { createCollection, loadCollection } from "./queries";

export function ImportButton() {
  const [open, setOpen] = useState(false);
  if (!useRights().mayEdit) return null;
  return (
    <>
      <Button icon={ListPlus} onClick={() => setOpen(true)}>
        Import a batch
      </Button>
      {open && <ImportDialog onClose={() => setOpen(false)} />}
    </>
  );
}

function ImportDialog({ onClose }: { onClose: () => void }) {
  const navigate = useNavigate();
  const [name, setName] = useState("");
  const [list, setList] = useState("");
  const [file, setFile] = useState<File>();
  const [asIs, setAsIs] = useState(false);
  const { mayLoad } = useRights();
  const loading = asIs && file;
  const importing = useMutation({
    mutationFn: () =>
      loading
        ? loadCollection(name.trim(), loading)
        : createCollection(name.trim(), file ?? new File([list], "list.txt")),
    onSuccess: (collection) => navigate(`/collections/${collection.id}`),
  });
  return (
    <Dialog title="Import a batch" onClose={onClose}>
      <Form onSubmit={importing.mutate}>
        <TextField
          label="Name of the collection"
          required={!file}
          value={name}
          onChange={setName}
        />
        <LinesField
          label="Paste a list"
          hint="One book a line: an identifier (ISBN, OCLC, LCCN…) or title / author."
          required
          disabled={Boolean(file)}
          value={list}
          onChange={setList}
        />
        <FileField
          label="Or choose a file"
          hint="Text, CSV or Excel, or MARC records: each becomes an edition."
          onChange={setFile}
        />
        {file && mayLoad && (
          <CheckField
            label="Take its records as they are and gather nothing (any number)"
            checked={asIs}
            onChange={setAsIs}
          />
        )}
        {importing.isPending && loading && (
          <Notice tone="busy">Loading. Keep this page open until it ends.</Notice>
        )}
        <ErrorNotice error={importing.error} />
        <DialogActions>
          <Button onClick={onClose}>Cancel</Button>
          <Button type="submit" variant="primary" disabled={importing.isPending}>
            {loading ? "Load" : "Import and gather"}
          </Button>
        </DialogActions>
      </Form>
    </Dialog>
  );
}
