import { MessageSquare } from "lucide-react";
import { lineOf } from "../keys/cursor";
import { Badge } from "../ui/Badge";
import { Button } from "../ui/Button";
import { useOpenComments } from "./queries";
import styles from "./Review.module.css";
import { useSetCommentRow } from "./unsent";

export function CommentsButton({ editionId, onClick }: { editionId: string; onClick: () => void }) {
  const open = useOpenComments(editionId).length;
  const setCommentRow = useSetCommentRow(editionId);
  const label = open > 0 ? `Comments, ${open} open` : "Comments";

  function show() {
    // With the keyboard shortcut the focus is still in a row, and the comment is about that row.
    const row = lineOf(document.activeElement)?.dataset.line;
    if (row) setCommentRow(row);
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
