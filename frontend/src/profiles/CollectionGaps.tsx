import { useQuery } from "@tanstack/react-query";
import { Link } from "react-router";
import type { Collection, GapCounts } from "../api/types";
import { isUnderWay } from "../collections/queries";
import { listAddress, type ListFilters } from "../editions/listFilters";
import { Badge } from "../ui/Badge";
import { Notice } from "../ui/Notice";
import { counted } from "../ui/wording";
import styles from "./Profiles.module.css";
import { anyElement, gapsQuery } from "./queries";

/** Counting reads every record, so a larger collection is counted only for its report. */
const mostForABadge = 2000;

/** Says beside a collection's name whether its editions meet its profile. */
export function GapsBadge({ collection }: { collection: Collection }) {
  const { id, profile, rows } = collection;
  const enabled = profile !== "" && rows <= mostForABadge && !isUnderWay(collection);
  const { data } = useQuery({ ...gapsQuery({ collection: id }), enabled });
  if (!enabled || !data?.editions) return null;
  return data.incomplete === 0 ? (
    <Badge tone="good">all complete</Badge>
  ) : (
    <Link to={listAddress({ collection: id, lacks: anyElement })}>
      <Badge tone="danger">{data.incomplete.toLocaleString()} incomplete</Badge>
    </Link>
  );
}

function standing({ profile, editions, incomplete }: GapCounts): string {
  const verb = incomplete === 1 ? "does" : "do";
  return `${incomplete.toLocaleString()} of ${counted(editions, "edition")} ${verb} not meet the profile “${profile}”.`;
}

/** Counts by element what some editions of a collection lack. Each count leads to its editions. */
export function GapsNotice({ filters, onLeave }: { filters: ListFilters; onLeave?: () => void }) {
  const { data, error } = useQuery(gapsQuery(filters));
  if (error) return <Notice tone="caution">The profile was not checked. {error.message}</Notice>;
  if (!data) return <Notice tone="busy">Checking the editions against the profile…</Notice>;
  if (data.editions === 0) return null;
  if (data.incomplete === 0) return <Notice>Every edition meets the profile “{data.profile}”.</Notice>;
  return (
    <Notice tone="caution">
      <strong>{standing(data)}</strong>
      <ul className={styles.gaps} aria-label="Elements that editions lack">
        {data.elements.map(({ element, label, missing, wrong }) => (
          <li key={element}>
            <Link to={listAddress({ ...filters, lacks: element })} onClick={onLeave}>
              {label}
            </Link>
            :{missing > 0 && ` ${missing.toLocaleString()} missing`}
            {missing > 0 && wrong > 0 && ","}
            {wrong > 0 && ` ${wrong.toLocaleString()} wrong`}
          </li>
        ))}
      </ul>
    </Notice>
  );
}
