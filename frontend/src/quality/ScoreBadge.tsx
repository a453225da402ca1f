import type { Rating } from "../api/types";
import { Badge } from "../ui/Badge";

export function ScoreBadge({ points }: { points: number }) {
  return <Badge tone={points < 40 ? "danger" : points < 70 ? "caution" : "good"}>{points}</Badge>;
}

/** A record's score where there is little room. Its tip says what it lacks. */
export function RatingBadge({ rating }: { rating?: Rating }) {
  if (!rating) return null;
  const { points, lacks, faults } = rating;
  const lines = [
    `Quality score: ${points} of 100`,
    ...lacks.map((words) => `Lacks: ${words}`),
    ...faults.map((words) => `Fault: ${words}`),
  ];
  return (
    <span role="img" aria-label={lines[0]} title={lines.join("\n")}>
      <ScoreBadge points={points} />
    </span>
  );
}
