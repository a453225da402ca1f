import { toQuery } from "../api/client";
import type { SurveyFigures } from "../api/types";
import { useAddress } from "../app/address";

/** The figure whose records are listed. Without any part, it is all of them. */
export interface ScoreFilter {
  min?: number;
  below?: number;
  lacks?: string;
  fault?: string;
  fixable?: boolean;
}

export function useScoreFilter(): ScoreFilter {
  const [address] = useAddress();
  const [lacks, fault, band] = [address.get("lacks"), address.get("fault"), address.get("band")];
  if (lacks) return { lacks };
  if (fault) return { fault };
  if (address.has("fixable")) return { fixable: true };
  const [, min, max] = /^(\d+)-(\d+)$/.exec(band ?? "") ?? [];
  return max ? { min: Number(min), below: Number(max) + 1 } : {};
}

export function figureAddress(kind: "band" | "lacks" | "fault" | "fixable", code: string): string {
  return `?${toQuery({ [kind]: code })}`;
}

/** Names the figure, and gives its count. */
export function figureOf(filter: ScoreFilter, figures: SurveyFigures) {
  const gap = figures.lacks.find(({ code }) => code === filter.lacks);
  const fault = figures.faults.find(({ code }) => code === filter.fault);
  const band = figures.bands.find(({ min, max }) => min === filter.min && max + 1 === filter.below);
  if (gap) return { words: `Lacking: ${gap.words}`, records: gap.records };
  if (band) return { words: `Scores ${band.min} to ${band.max}`, records: band.records };
  if (filter.fixable) return { words: "With a certain fix", records: figures.fixable };
  return fault;
}
