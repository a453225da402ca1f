import type { Collection } from "../api/types";
import { Badge } from "../ui/Badge";
import { counted } from "../ui/wording";
import styles from "./Collections.module.css";
import { isUnderWay } from "./queries";

export function Progress({ collection }: { collection: Collection }) {
  const { rows, finished, needPerson } = collection;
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
      <span>{rows === 0 ? "Empty" : `${finished} of ${counted(rows, "row")} done`}</span>
      {needPerson > 0 && (
        <Badge tone="caution">
          {needPerson} {needPerson === 1 ? "needs" : "need"} a person
        </Badge>
      )}
    </div>
  );
}
