import type { BadgeTone } from "../ui/Badge";
import type { DraftHeading, Heading } from "./queries";

export const schemeNames: Record<Heading["scheme"], string> = {
  lcnaf: "LC names",
  lcsh: "LCSH",
  fast: "FAST",
  viaf: "VIAF",
};

interface StateWords {
  badge: string;
  /** The words that come after a count. */
  counted: string;
  tone?: BadgeTone;
}

export const states: Record<DraftHeading["state"], StateWords> = {
  linked: { badge: "Linked", counted: "linked", tone: "good" },
  matched: { badge: "One match", counted: "with one match", tone: "caution" },
  ambiguous: { badge: "Ambiguous", counted: "ambiguous", tone: "caution" },
  unmatched: { badge: "Unmatched", counted: "unmatched" },
  unsearched: { badge: "Not looked up", counted: "not looked up" },
};

/** The number that ends an authority's address. */
export function numberOf(address: string): string {
  return address.replace(/\/$/, "").split("/").pop() ?? address;
}
