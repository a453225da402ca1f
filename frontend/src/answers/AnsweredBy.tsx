import type { PairAnswer } from "../api/types";
import { formatTime } from "../ui/wording";

/** Says who gave a verdict, when and why. */
export function AnsweredBy({ answer }: { answer: PairAnswer }) {
  return (
    <p>
      Answered by <bdi>{answer.by}</bdi>
      {answer.shown && `, ${formatTime(answer.at)}`}
      {answer.reason && (
        <>
          : “<bdi>{answer.reason}</bdi>”
        </>
      )}
    </p>
  );
}
