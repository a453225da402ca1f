import { useInfiniteQuery } from "@tanstack/react-query";
import { Link } from "react-router";
import { Notice } from "../ui/Notice";
import { describedQuery } from "./queries";

const most = 3;

/** Tells the person signed in which of her descriptions came back. */
export function ReturnedNotice() {
  const returned = useInfiniteQuery(describedQuery(true)).data?.pages[0]?.items ?? [];
  if (returned.length === 0) return null;
  return (
    <Notice tone="caution">
      <strong>Returned to you for correction</strong>
      {returned.slice(0, most).map(({ id, name, reason }) => (
        <p key={id}>
          <Link to={`/describe/${id}`}>
            <bdi>{name}</bdi>
          </Link>
          : <bdi>{reason}</bdi>
        </p>
      ))}
      {returned.length > most && <Link to="/descriptions?returned=true">See them all</Link>}
    </Notice>
  );
}
