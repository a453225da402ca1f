import { X } from "lucide-react";
import { IconButton } from "../ui/Button";
import { Notice } from "../ui/Notice";
import { counted } from "../ui/wording";
import type { useUpload } from "./queries";

/** How the last upload is going, or went. One without problems needs no notice. */
export function UploadNotice({ upload }: { upload: ReturnType<typeof useUpload> }) {
  const dismiss = <IconButton small icon={X} label="Dismiss" onClick={() => upload.reset()} />;

  if (upload.isPending) {
    return <Notice tone="busy">Reading {counted(upload.variables.length, "file")}…</Notice>;
  }
  if (upload.isError) {
    return (
      <Notice tone="error" actions={dismiss}>
        <strong>Nothing was added.</strong> {upload.error.message}
      </Notice>
    );
  }
  if (!upload.data?.warnings.length) return null;
  return (
    <Notice tone="caution" actions={dismiss}>
      <strong>{counted(upload.data.records.length, "record")} added.</strong>
      <ul>
        {upload.data.warnings.map((warning, position) => (
          <li key={position}>{warning}</li>
        ))}
      </ul>
    </Notice>
  );
}
