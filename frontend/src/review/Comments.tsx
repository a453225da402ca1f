import { useQuery } from "@tanstack/react-query";
import type { Row } from "../api/types";
import list from "../ui/Items.module.css";
import { LoadFailed, Loading } from "../ui/Placeholder";
import { CommentForm } from "./CommentForm";
import { CommentItem } from "./CommentItem";
import { commentsQuery } from "./queries";

interface CommentsProps {
  editionId: string;
  rows: Row[];
  editable: boolean;
}

/** What has been said of an edition and its rows, with the steps of its review, the newest first. */
export function Comments({ editionId, rows, editable }: CommentsProps) {
  const { data, error, refetch } = useQuery(commentsQuery(editionId));
  return (
    <>
      {editable && <CommentForm editionId={editionId} rows={rows} />}
      {!data && !error && <Loading what="the comments" />}
      {!data && error && <LoadFailed what="the comments" error={error} onRetry={refetch} />}
      {data?.items.length === 0 && <p className="quiet">No comments yet.</p>}
      {data && data.items.length > 0 && (
        <ul className={list.items} aria-label="Comments and review">
          {[...data.items].reverse().map((comment) => (
            <CommentItem
              key={comment.id}
              editionId={editionId}
              comment={comment}
              rows={rows}
              editable={editable}
            />
          ))}
        </ul>
      )}
    </>
  );
}
