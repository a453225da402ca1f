import { Badge } from "../ui/Badge";
import { type State, stateNames } from "./states";

const tones = { draft: undefined, "in-review": "caution", approved: "good" } as const;

export function StateBadge({ state }: { state: State }) {
  return <Badge tone={tones[state]}>{stateNames[state]}</Badge>;
}
