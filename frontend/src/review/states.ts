import type { Edition } from "../api/types";

export type State = Edition["state"];

export const states: readonly State[] = ["draft", "in-review", "approved"];

export const stateNames: Record<State, string> = {
  draft: "Draft",
  "in-review": "In review",
  approved: "Approved",
};
