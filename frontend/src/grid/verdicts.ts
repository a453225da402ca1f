import type { Verdict } from "../api/types";

export const verdictNames: Record<Verdict, string> = {
  same: "same edition",
  "other-format": "other format",
  possible: "possible",
  related: "other edition",
  different: "different",
};

export const verdictOptions = (Object.keys(verdictNames) as Verdict[]).map((value) => ({
  value,
  label: verdictNames[value],
}));
