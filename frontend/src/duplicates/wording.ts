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

/** "2 records", "6 to 10 records", "21 or more records". */
export function sizeRange(least: number, most?: number): string {
  if (least === most) return `${least} records`;
  return most ? `${least} to ${most} records` : `${least} or more records`;
}
