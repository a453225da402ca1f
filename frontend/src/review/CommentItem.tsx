import clsx from "clsx";
import { Check, Undo2 } from "lucide-react";
import type { Row } from "../api/types";
import { Button } from "../ui/Button";
import { ErrorNotice } from "../ui/Notice";
import { formatTime } from "../ui/wording";
import { type Comment, isAbout, isOpen, useResolve } from "./queries";
import styles from "./Review.module.css";
import { rowName } from "./rowName";

const steps = {
  submitted: "Submitted for review",
  approved: "Approved",
  returned: "Returned",
  reopened: "Reopened by a change",
  joined: "Joined with another edition",
  parted: "Parted from another edition",
};

function subjectOf({ event, row: key, tag }: Comment, rows: Row[]): string {
  if (event) return steps[event];
  if (!key) return "The whole edition";
  // The row may have gone with its source, or belong to the other layout.
  const row = rows.find((row) => isAbout({ row: key, tag }, row));
  return row ? rowName(row, rows) : `Field ${tag}`;
}

interface CommentItemProps {
  editionId: string;
  comment: Comment;
  rows: Row[];
  editable: boolean;
}

export function CommentItem({ editionId, comment, rows, editable }: CommentItemProps) {
  const resolve = useResolve(editionId, comment.id);
  const open = isOpen(comment);
  return (
    <li className={clsx(styles.comment, comment.resolvedBy && styles.resolved)}>
      <p className={styles.subject}>{subjectOf(comment, rows)}</p>
      {comment.text && (
        <p className={styles.text} dir="auto">
          {comment.text}
        </p>
      )}
      <p className={styles.byline}>
        <bdi>{comment.by}</bdi> · <time dateTime={comment.at}>{formatTime(comment.at)}</time>
        {comment.resolvedBy && (
          <>
            {" · Resolved by "}
            <bdi>{comment.resolvedBy}</bdi>
          </>
        )}
      </p>
      {editable && (open || comment.resolvedBy) && (
        <Button small icon={open ? Check : Undo2} onClick={() => resolve.mutate(open)}>
          {open ? "Resolve" : "Open again"}
        </Button>
      )}
      <ErrorNotice error={resolve.error} />
    </li>
  );
}
