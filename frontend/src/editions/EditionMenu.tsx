import { Ellipsis, Folders, Merge, Pencil, Trash2 } from "lucide-react";
import { useState } from "react";
import type { Edition } from "../api/types";
import { MembershipDialog } from "../collections/MembershipDialog";
import { JoinDialog } from "../joins/JoinDialog";
import { useRights } from "../session/session";
import { IconButton } from "../ui/Button";
import { ConfirmDialog } from "../ui/ConfirmDialog";
import { Menu, MenuItem } from "../ui/Menu";
import { RenameDialog } from "../ui/RenameDialog";
import { useDeleteEdition, useRenameEdition } from "./queries";

export function EditionMenu({ edition }: { edition: Edition }) {
  const { mayEdit, mayDelete } = useRights();
  const [dialog, setDialog] = useState<"rename" | "collections" | "join" | "delete">();
  const close = () => setDialog(undefined);
  if (!mayEdit) return null;

  return (
    <>
      <Menu trigger={<IconButton icon={Ellipsis} label={`Actions for ${edition.name}`} />}>
        <MenuItem icon={Pencil} onSelect={() => setDialog("rename")}>
          Rename…
        </MenuItem>
        <MenuItem icon={Folders} onSelect={() => setDialog("collections")}>
          Collections…
        </MenuItem>
        {mayDelete && (
          <MenuItem icon={Merge} onSelect={() => setDialog("join")}>
            Join with another edition…
          </MenuItem>
        )}
        {mayDelete && (
          <MenuItem icon={Trash2} onSelect={() => setDialog("delete")}>
            Delete…
          </MenuItem>
        )}
      </Menu>
      {dialog === "rename" && <RenameEditionDialog edition={edition} onClose={close} />}
      {dialog === "collections" && <MembershipDialog edition={edition} onClose={close} />}
      {dialog === "join" && <JoinDialog edition={edition} onClose={close} />}
      {dialog === "delete" && <DeleteDialog edition={edition} onClose={close} />}
    </>
  );
}

interface EditionDialogProps {
  edition: Edition;
  onClose: () => void;
}

function RenameEditionDialog({ edition, onClose }: EditionDialogProps) {
  return (
    <RenameDialog
      title="Rename the edition"
      hint="For finding it here. The record's title does not change."
      name={edition.name}
      rename={useRenameEdition(edition.id)}
      onClose={onClose}
    />
  );
}

function DeleteDialog({ edition, onClose }: EditionDialogProps) {
  const remove = useDeleteEdition(edition.id);
  return (
    <ConfirmDialog
      action="Delete the edition"
      request={{ ...remove, mutate: () => remove.mutate(undefined, { onSuccess: onClose }) }}
      onClose={onClose}
    >
      “<bdi>{edition.name}</bdi>” moves to the deleted editions, from where it can be restored with
      its sources and its record.
    </ConfirmDialog>
  );
}
