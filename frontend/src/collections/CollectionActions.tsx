import { Ellipsis, Pencil, RotateCw, Square, Trash2 } from "lucide-react";
import { useState } from "react";
import { useNavigate } from "react-router";
import type { Collection } from "../api/types";
import { useRights } from "../session/session";
import { Button, IconButton } from "../ui/Button";
import { ConfirmDialog } from "../ui/ConfirmDialog";
import { Menu, MenuItem } from "../ui/Menu";
import { ErrorNotice } from "../ui/Notice";
import { RenameDialog } from "../ui/RenameDialog";
import { counted } from "../ui/wording";
import { useControlBatch, useDeleteCollection, useRenameCollection } from "./queries";

/** Stops a batch or takes it up again, and renames or deletes its collection. */
export function CollectionActions({ collection }: { collection: Collection }) {
  const { id, name, rows, finished, failed = 0, stopped = 0 } = collection;
  const { mayEdit, mayDelete } = useRights();
  const navigate = useNavigate();
  const [dialog, setDialog] = useState<"rename" | "delete">();
  const close = () => setDialog(undefined);
  const control = useControlBatch(id);
  const rename = useRenameCollection(id);
  const remove = useDeleteCollection(id);
  if (!mayEdit) return null;

  return (
    <>
      {finished < rows ? (
        <Button icon={Square} disabled={control.isPending} onClick={() => control.mutate("stop")}>
          Stop
        </Button>
      ) : (
        failed + stopped > 0 && (
          <Button
            icon={RotateCw}
            disabled={control.isPending}
            onClick={() => control.mutate("retry")}
          >
            {stopped > 0 ? "Go on with" : "Retry"} {counted(failed + stopped, "row")}
          </Button>
        )
      )}
      <Menu trigger={<IconButton icon={Ellipsis} label="Actions for the collection" />}>
        <MenuItem icon={Pencil} onSelect={() => setDialog("rename")}>
          Rename…
        </MenuItem>
        <MenuItem icon={RotateCw} onSelect={() => control.mutate("retry")}>
          Retry where a source failed
        </MenuItem>
        {mayDelete && (
          <MenuItem icon={Trash2} onSelect={() => setDialog("delete")}>
            Delete…
          </MenuItem>
        )}
      </Menu>
      <ErrorNotice error={control.error} />
      {dialog === "rename" && (
        <RenameDialog title="Rename the collection" name={name} rename={rename} onClose={close} />
      )}
      {dialog === "delete" && (
        <ConfirmDialog
          action="Delete the collection"
          request={{
            ...remove,
            mutate: () =>
              remove.mutate(undefined, { onSuccess: () => void navigate("/collections") }),
          }}
          onClose={close}
        >
          “<bdi>{name}</bdi>” is deleted for good, with its report, its sheet and its choice of
          recipe and profile. Its editions stay.
        </ConfirmDialog>
      )}
    </>
  );
}
