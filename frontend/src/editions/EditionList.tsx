import { useInfiniteQuery } from "@tanstack/react-query";
import clsx from "clsx";
import { FileDiff, Hand, UserRound } from "lucide-react";
import { Link } from "react-router";
import type { Edition } from "../api/types";
import { forgetVisited } from "../review/nextEdition";
import { StateBadge } from "../review/StateBadge";
import { Notice } from "../ui/Notice";
import { LoadFailed, Loading } from "../ui/Placeholder";
import { ShowMore } from "../ui/ShowMore";
import table from "../ui/Table.module.css";
import { formatTime } from "../ui/wording";
import styles from "./EditionList.module.css";
import { EditionMenu } from "./EditionMenu";
import { editionAddress, type ListFilters } from "./listFilters";
import { NoEditions } from "./NoEditions";
import { editionListQuery } from "./queries";
import { RestoreButton } from "./RestoreButton";

export function EditionList({ filters, deleted }: { filters: ListFilters; deleted: boolean }) {
  const list = useInfiniteQuery(editionListQuery({ ...filters, deleted }));
  if (list.isPending) return <Loading what="the editions" />;
  if (list.isError) {
    return <LoadFailed what="the editions" error={list.error} onRetry={list.refetch} />;
  }

  const editions = list.data.pages.flatMap((page) => page.items);
  return (
    <div className={styles.stack}>
      {list.data.pages[0]?.approximate && (
        <Notice>
          No edition has “<bdi>{filters.q}</bdi>”. These have nearly the same spelling.
        </Notice>
      )}
      <div className={clsx(table.frame, styles.list)}>
        {editions.length === 0 ? (
          <NoEditions filters={filters} deleted={deleted} />
        ) : (
          <table aria-label={deleted ? "Deleted editions" : "Editions"}>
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
                <EditionRow key={edition.id} edition={edition} filters={filters} />
              ))}
            </tbody>
          </table>
        )}
      </div>
      <ShowMore of={list} />
    </div>
  );
}

function EditionRow({ edition, filters }: { edition: Edition; filters: ListFilters }) {
  return (
    <tr>
      <th scope="row" className={styles.name}>
        <Link to={editionAddress(edition.id, filters)} onClick={forgetVisited}>
          <bdi>{edition.name}</bdi>
        </Link>
        {edition.needsPerson && (
          <p className={styles.need}>
            <Hand aria-label="Needs a person:" role="img" /> {edition.needsPerson}
          </p>
        )}
        {edition.changedSinceApproval && (
          <p className={styles.need}>
            <FileDiff /> Changed since approval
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
        <time dateTime={edition.updatedAt}>{formatTime(edition.updatedAt)}</time>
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
