import { Link } from "react-router";
import type { Collection } from "../api/types";
import { listAddress } from "../editions/listFilters";
import { Badge } from "../ui/Badge";
import { counted } from "../ui/wording";
import styles from "./Collections.module.css";
import { isUnderWay } from "./queries";

export function Progress({ collection }: { collection: Collection }) {
  const { rows, finished, needPerson, failed = 0, stopped = 0 } = collection;
  const done = (finished - stopped).toLocaleString();
  if (collection.loading) {
    return (
      <div className="quiet">
        {counted(rows, "record")} loaded so far. If this has stopped, load the file again under this
        name.
      </div>
    );
  }
  return (
    <div className={styles.progress}>
      {isUnderWay(collection) && <progress aria-label="Rows done" value={finished} max={rows} />}
      <span>{rows === 0 ? "Empty" : `${done} of ${counted(rows, "row")} done`}</span>
      {stopped > 0 && <Badge tone="caution">{stopped.toLocaleString()} stopped</Badge>}
      {failed > 0 && <Badge tone="danger">{failed.toLocaleString()} failed</Badge>}
      {needPerson > 0 && (
        <Link to={listAddress({ collection: collection.id, needsPerson: true })}>
          <Badge tone="caution">
            {needPerson.toLocaleString()} {needPerson === 1 ? "needs" : "need"} a person
          </Badge>
        </Link>
      )}
    </div>
  );
}
