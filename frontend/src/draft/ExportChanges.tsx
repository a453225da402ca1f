import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { api, unwrap } from "../api/client";
import { editionKey } from "../api/keys";
import { FieldChange } from "../history/Difference";
import { ErrorNotice } from "../ui/Notice";
import styles from "./ExportChanges.module.css";

/** How the exported record differs from the saved one, as the server's export works it out. */
export function ExportChanges({ editionId: id, version }: { editionId: string; version: number }) {
  const { data, error } = useQuery({
    queryKey: editionKey(id, "export", String(version)),
    queryFn: () => unwrap(api.GET("/editions/{id}/export/changes", { params: { path: { id } } })),
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
  if (!data) return <ErrorNotice error={error} />;
  return (
    <>
      <ErrorNotice error={error} />
      <p>Your record is exported as you see it, except for these fields.</p>
      <ul className={styles.changes}>
        {data.changes.map(({ before, after, reason }, at) => (
          <li key={at}>
            {reason !== data.changes[at - 1]?.reason && <p className="quiet">{reason}</p>}
            <FieldChange before={before} after={after} />
          </li>
        ))}
      </ul>
      <p className="quiet">
        An export also numbers the links in $6 and fills in the lengths in the leader. A recipe, if
        you choose one, makes its changes after these.
      </p>
    </>
  );
}
