import type { Row } from "../api/types";
import { Button } from "../ui/Button";
import { Notice } from "../ui/Notice";
import { isAbout, useOpenComments } from "./queries";
import styles from "./Review.module.css";

interface CommentNoticeProps {
  editionId: string;
  rows: Row[];
  onOpen: () => void;
}

/** The latest open comment that no row shows, such as a helper's note or the reason for a return. */
export function CommentNotice({ editionId, rows, onOpen }: CommentNoticeProps) {
  const comment = useOpenComments(editionId).findLast(
    (comment) => !rows.some((row) => isAbout(comment, row)),
  );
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
          {comment.event === "returned" ? "Returned by" : "From"} <bdi>{comment.by}</bdi>
          {comment.tag && `, on ${comment.tag}`}:
        </strong>{" "}
        <bdi>{comment.text}</bdi>
      </p>
    </Notice>
  );
}
