import { useMutation, useQuery, useQueryClient } from "@tanstack/react-query";
import { Download, Printer } from "lucide-react";
import { useState } from "react";
import { Link } from "react-router";
import { addressOf, api, unwrap } from "../api/client";
import type { Survey } from "../api/types";
import { formatsQuery } from "../draft/queries";
import { ExportListButton } from "../editions/ExportListButton";
import { useRights } from "../session/session";
import { Button, LinkButton } from "../ui/Button";
import { Dialog, DialogActions } from "../ui/Dialog";
import { SelectField } from "../ui/Form";
import { ErrorNotice, Notice } from "../ui/Notice";
import { counted } from "../ui/wording";
import { figureAddress } from "./filter";
import { surveyQuery } from "./queries";

/** The findings whose fix is certain: a download for a dump, and a change of each edition for a collection. */
export function Fixes({ survey, fixable }: { survey: Survey; fixable: number }) {
  const { id, dump, collection, hasFixes } = survey;
  const { mayLoad } = useRights();
  const [open, setOpen] = useState(false);
  if (fixable === 0 && !hasFixes) return null;
  const report = (format: string) => addressOf(`/surveys/${id}/fixes`, { format });
  const FixDialog = dump ? DownloadDialog : FixEditionsDialog;
  const actions = (
    <>
      {(dump !== undefined || hasFixes) && (
        <>
          <LinkButton icon={Printer} href={report("html")} target="_blank">
            Report
          </LinkButton>
          <LinkButton icon={Download} href={report("csv")} download>
            CSV
          </LinkButton>
        </>
      )}
      {hasFixes && <ExportListButton filters={{ collection }} disabled={false} />}
      {fixable > 0 && (dump !== undefined || mayLoad) && (
        <Button onClick={() => setOpen(true)}>Fix all…</Button>
      )}
    </>
  );
  return (
    <Notice actions={actions}>
      {hasFixes && "Certain fixes were made. "}
      {fixable > 0 && (
        <>
          <Link to={figureAddress("fixable", "true")}>{counted(fixable, "record")}</Link>{" "}
          {fixable === 1 ? "has" : "have"} a fault whose fix is certain.
        </>
      )}
      {open && <FixDialog id={id} onClose={() => setOpen(false)} />}
    </Notice>
  );
}

interface FixDialogProps {
  id: string;
  onClose: () => void;
}

const extents = [
  { value: "changed", label: "Only the fixed records" },
  { value: "all", label: "The whole dump" },
];

function DownloadDialog({ id, onClose }: FixDialogProps) {
  const formats = useQuery(formatsQuery).data?.items ?? [];
  const [format, setFormat] = useState("marcxml");
  const [extent, setExtent] = useState("changed");
  const address = addressOf(`/surveys/${id}/fixed`, { format, changed: extent === "changed" });
  return (
    <Dialog title="Download the fixed records" onClose={onClose}>
      <p>
        Each keeps its number, local fields and holdings, so you can load it over your own. The dump
        stays as it is.
      </p>
      <SelectField label="Records" options={extents} value={extent} onChange={setExtent} />
      <SelectField
        label="Format"
        options={formats.map(({ format, label }) => ({ value: format, label }))}
        value={format}
        onChange={setFormat}
      />
      <DialogActions>
        <Button onClick={onClose}>Cancel</Button>
        <LinkButton variant="primary" icon={Download} href={address} download onClick={onClose}>
          Download
        </LinkButton>
      </DialogActions>
    </Dialog>
  );
}

function FixEditionsDialog({ id, onClose }: FixDialogProps) {
  const client = useQueryClient();
  const fixing = useMutation({
    mutationFn: () => unwrap(api.POST("/surveys/{id}/fix", { params: { path: { id } } })),
    onSuccess: (survey) => client.setQueryData(surveyQuery(id).queryKey, survey),
  });
  return (
    <Dialog title="Make the certain fixes?" onClose={onClose}>
      <p>
        Each edition gets one change under your name, which its history can undo. Approved editions
        are left as they are, and the report lists them.
      </p>
      <ErrorNotice error={fixing.error} />
      <DialogActions>
        <Button onClick={onClose}>Cancel</Button>
        <Button variant="primary" disabled={fixing.isPending} onClick={() => fixing.mutate()}>
          Fix all
        </Button>
      </DialogActions>
    </Dialog>
  );
}
