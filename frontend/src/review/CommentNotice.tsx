import { Button } from "../ui/Button";
import { Notice } from "../ui/Notice";
import { useOpenComments } from "./queries";
import styles from "./Review.module.css";

/** The latest open comment that no row shows, such as a helper's note or the reason for a return. */
export function CommentNotice({ editionId, onOpen }: { editionId: string; onOpen: () => void }) {
  const comment = useOpenComments(editionId).findLast(({ row }) => !row);
  if (!comment) return null;
  return (
    <Notice
      tone="caution"
      actions={
        <Button small onClick={onOpen}>
          Read all
        </Button>
      }
    >
      <p className={styles.excerpt}>
        <strong>
          {comment.event === "returned" ? "Returned by" : "From"} <bdi>{comment.by}</bdi>:
        </strong>{" "}
        <bdi>{comment.text}</bdi>
      </p>
    </Notice>
  );
}
