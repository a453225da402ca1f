import { MessageSquare } from "lucide-react";
import { lineOf } from "../keys/cursor";
import { Badge } from "../ui/Badge";
import { Button } from "../ui/Button";
import { useOpenComments } from "./queries";
import styles from "./Review.module.css";
import { turnToRow } from "./unsent";

export function CommentsButton({ editionId, onClick }: { editionId: string; onClick: () => void }) {
  const open = useOpenComments(editionId).length;
  const label = open > 0 ? `Comments, ${open} open` : "Comments";

  function show() {
    // Pressed by its key, the button leaves the focus in the row that the person has in mind.
    const row = lineOf(document.activeElement)?.dataset.line;
    if (row) turnToRow(editionId, row);
    onClick();
  }
  return (
    <Button
      icon={MessageSquare}
      className={styles.narrow}
      aria-label={label}
      title={label}
      aria-keyshortcuts="C"
      onClick={show}
    >
      {open > 0 && <Badge tone="caution">{open}</Badge>}
    </Button>
  );
}
