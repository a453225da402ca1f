import { useInfiniteQuery } from "@tanstack/react-query";
import { Hand, UserRound } from "lucide-react";
import { Link } from "react-router";
import type { Edition } from "../api/types";
import { StateBadge } from "../review/StateBadge";
import { Button } from "../ui/Button";
import { Notice } from "../ui/Notice";
import { LoadFailed, Loading, Placeholder } from "../ui/Placeholder";
import { moment } from "../ui/wording";
import styles from "./EditionList.module.css";
import { EditionMenu } from "./EditionMenu";
import { editionListQuery, type Filter } from "./queries";
import { RestoreButton } from "./RestoreButton";

export function EditionList(filter: Filter) {
  const list = useInfiniteQuery(editionListQuery(filter));
  if (list.isPending) return <Loading what="the editions" />;
  if (list.isError) {
    return <LoadFailed what="the editions" error={list.error} onRetry={list.refetch} />;
  }

  const editions = list.data.pages.flatMap((page) => page.items);
  return (
    <div className={styles.list}>
      {list.data.pages[0]?.approximate && (
        <Notice>No edition has those very words. These have words like them.</Notice>
      )}
      {editions.length === 0 ? (
        <NoEditions {...filter} />
      ) : (
        <table aria-label={filter.deleted ? "Deleted editions" : "Editions"}>
          <thead>
            <tr>
              <th className={styles.name}>Name</th>
              <th>State</th>
              <th>Control number</th>
              <th className={styles.number}>Sources</th>
              <th className={styles.number}>Fields</th>
              <th>Last change</th>
              <th>
                <span className="visually-hidden">Actions</span>
              </th>
            </tr>
          </thead>
          <tbody>
            {editions.map((edition) => (
              <EditionRow key={edition.id} edition={edition} />
            ))}
          </tbody>
        </table>
      )}
      {list.hasNextPage && (
        <Button
          className={styles.more}
          disabled={list.isFetchingNextPage}
          onClick={() => void list.fetchNextPage()}
        >
          Show more
        </Button>
      )}
    </div>
  );
}

function EditionRow({ edition }: { edition: Edition }) {
  return (
    <tr>
      <th scope="row" className={styles.name}>
        <Link to={`/editions/${edition.id}`}>
          <bdi>{edition.name}</bdi>
        </Link>
        {edition.needsPerson && (
          <p className={styles.need}>
            <Hand aria-label="Needs a person:" role="img" /> {edition.needsPerson}
          </p>
        )}
      </th>
      <td>
        <StateBadge state={edition.state} />
        {edition.assignee && (
          <p className={styles.assignee} title={`Assigned to ${edition.assignee}`}>
            <UserRound aria-label="Assigned to" role="img" /> <bdi>{edition.assignee}</bdi>
          </p>
        )}
      </td>
      <td>
        <code>{edition.controlNumber}</code>
      </td>
      <td className={styles.number}>{edition.sources}</td>
      <td className={styles.number}>{edition.fields}</td>
      <td>
        <time dateTime={edition.updatedAt}>{moment(edition.updatedAt)}</time>
        {edition.updatedBy && (
          <>
            {" · "}
            <bdi>{edition.updatedBy}</bdi>
          </>
        )}
      </td>
      <td className={styles.actions}>
        {edition.deleted ? <RestoreButton edition={edition} /> : <EditionMenu edition={edition} />}
      </td>
    </tr>
  );
}

function NoEditions({ q, deleted, state, assignee, needsPerson, collection }: Filter) {
  if (state === "in-review" && ![q, deleted, assignee, needsPerson, collection].some(Boolean)) {
    return (
      <Placeholder title="Nothing is waiting for review">
        <p>An edition appears here when it is submitted.</p>
      </Placeholder>
    );
  }
  if ([state, assignee, needsPerson].some(Boolean)) {
    return (
      <Placeholder title={deleted ? "No deleted edition matches" : "No edition matches"}>
        <p>Try fewer filters{q && " or fewer words"}.</p>
      </Placeholder>
    );
  }
  if (q) {
    return (
      <Placeholder title={deleted ? "No deleted edition matches" : "No edition matches"}>
        <p>
          Nothing was found for “<bdi>{q}</bdi>”. Try fewer words.
        </p>
      </Placeholder>
    );
  }
  return deleted ? (
    <Placeholder title="Nothing has been deleted">
      <p>A deleted edition waits here, with its sources and its record, until it is restored.</p>
    </Placeholder>
  ) : (
    <Placeholder title="No editions yet">
      <p>
        An edition gathers the records that exist for one book, and the one you build from them.
      </p>
    </Placeholder>
  );
}
