import type { Trial, Verdict } from "../api/types";
import { counted } from "../ui/wording";

export const answerNames: Record<Verdict, string> = {
  same: "Same edition",
  "other-format": "Another format",
  possible: "Possibly the same",
  related: "Another edition",
  different: "Not this work",
};

/** Says what a model was fitted to, and tested on. */
export function basisOf({ fitted, accepted }: Trial): string {
  const answers = counted(fitted.pairs - accepted, "answer");
  return accepted > 0 ? `${answers} and ${counted(accepted, "approved pair")}` : answers;
}

/** Says what a trial speaks for. A wrong join costs more than a missed one. */
export function adviceOn({ shipped, fitted, accepted }: Trial): {
  recommended: boolean;
  text: string;
} {
  const wrong = fitted.wrongJoins - shipped.wrongJoins;
  const missed = fitted.misses - shipped.misses;
  if (wrong >= 0 && missed >= 0)
    return {
      recommended: false,
      text: "The new model does no better than the shipped one. Drop it, and try again when there are more answers.",
    };
  const change = (by: number, noun: string) =>
    by === 0 ? `as many ${noun}s` : counted(Math.abs(by), `${by > 0 ? "more" : "fewer"} ${noun}`);
  const facts = `The new model makes ${change(wrong, "wrong join")}, and has ${change(missed, "missed pair")}.`;
  if (wrong > 0)
    return {
      recommended: false,
      text: `${facts} A wrong join puts another book’s numbers into your record, while a missed pair only waits in the tray. Adopt it only if the saving is worth that.`,
    };
  if (wrong < 0 && accepted === 0)
    return {
      recommended: false,
      text: `${facts} But no approved edition has joined records yet, so the test cannot show how many good joins it would give up. Fit again when some are approved.`,
    };
  return {
    recommended: true,
    text: `${facts} ${missed > 0 ? "It is safer, and leaves more to the tray." : "It is the better one on your answers."}`,
  };
}
