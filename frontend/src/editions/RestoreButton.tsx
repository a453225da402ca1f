import { ArchiveRestore } from "lucide-react";
import type { Edition } from "../api/types";
import { useRights } from "../session/session";
import { Button } from "../ui/Button";
import { ErrorNotice } from "../ui/Notice";
import { useRestoreEdition } from "./queries";

export function RestoreButton({ edition }: { edition: Edition }) {
  const { mayDelete } = useRights();
  const restore = useRestoreEdition(edition.id);
  if (!mayDelete) return null;
  return (
    <>
      <Button
        small
        icon={ArchiveRestore}
        disabled={restore.isPending}
        onClick={() => restore.mutate()}
      >
        Restore
      </Button>
      <ErrorNotice error={restore.error} />
    </>
  );
}
