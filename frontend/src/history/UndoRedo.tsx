import { Redo2, Undo2 } from "lucide-react";
import { useQueue } from "../draft/DraftContext";
import { IconButton } from "../ui/Button";

export function UndoRedo() {
  const queue = useQueue();
  return (
    <>
      <IconButton
        icon={Undo2}
        label="Undo"
        aria-keyshortcuts="U"
        onClick={() => queue.push({ kind: "command", op: { op: "undo" }, name: "Undoing" })}
      />
      <IconButton
        icon={Redo2}
        label="Redo"
        aria-keyshortcuts="Shift+U"
        onClick={() => queue.push({ kind: "command", op: { op: "redo" }, name: "Redoing" })}
      />
    </>
  );
}
