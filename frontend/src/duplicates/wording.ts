import type { Case, Run } from "../api/types";

export type Certainty = NonNullable<Case["certainty"]>;

export const certainties = [
  { value: "sure", label: "Sure", tone: "good" },
  { value: "check", label: "Worth a check", tone: "caution" },
  { value: "answered", label: "Answered", tone: undefined },
] as const;

export const certaintyOf = (value?: Certainty) => certainties.find((c) => c.value === value);

export const stages: Record<Run["stage"], string> = {
  reading: "Reading the records",
  pairing: "Finding likely pairs",
  comparing: "Comparing the pairs",
  clustering: "Forming clusters",
  finishing: "Finishing",
};

/** "2", "6 to 10", "21 or more". */
export function sizeRange(least: number, most?: number): string {
  if (least === most) return String(least);
  return most ? `${least} to ${most}` : `${least} or more`;
}
