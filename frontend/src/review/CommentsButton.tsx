import { useQuery } from "@tanstack/react-query";
import { MessageSquare } from "lucide-react";
import { Badge } from "../ui/Badge";
import { Button } from "../ui/Button";
import { commentsQuery, isOpen } from "./queries";
import styles from "./Review.module.css";

export function CommentsButton({ editionId, onClick }: { editionId: string; onClick: () => void }) {
  const open = useQuery(commentsQuery(editionId)).data?.items.filter(isOpen).length ?? 0;
  const label = open > 0 ? `Comments, ${open} open` : "Comments";
  return (
    <Button
      icon={MessageSquare}
      className={styles.narrow}
      aria-label={label}
      title={label}
      aria-keyshortcuts="C"
      onClick={onClick}
    >
      {open > 0 && <Badge tone="caution">{open}</Badge>}
    </Button>
  );
}
