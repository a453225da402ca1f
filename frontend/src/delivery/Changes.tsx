import { FieldChange } from "../history/Difference";
import { counted } from "../ui/wording";
import type { Change } from "./queries";

export function Changes({ changes }: { changes: Change[] }) {
  return (
    <div>
      {changes.map(({ before, after }, at) => (
        <FieldChange
          key={at}
          before={before && { field: before }}
          after={after && { field: after }}
        />
      ))}
    </div>
  );
}

interface FoldedProps {
  summary: string;
  changes: Change[];
  open?: boolean;
}

/** Changes behind a line that names and counts them. Without any it shows nothing. */
export function FoldedChanges({ summary, changes, open }: FoldedProps) {
  if (changes.length === 0) return null;
  return (
    <details open={open}>
      <summary>
        <bdi>{summary}</bdi> <span className="quiet">({counted(changes.length, "field")})</span>
      </summary>
      <Changes changes={changes} />
    </details>
  );
}
