import type { JsonField } from "../api/types";

export const leaderTag = "LDR";

export interface Subfield {
  code: string;
  value: string;
}

/** A control field, or the leader. */
export interface ControlField {
  tag: string;
  value: string;
}

export interface DataField {
  tag: string;
  ind1: string;
  ind2: string;
  subfields: Subfield[];
}

/** MARC-in-JSON keeps tags and codes in its keys; this is the same field, easier to walk. */
export type Field = ControlField | DataField;

export function isDataField(field: Field): field is DataField {
  return "subfields" in field;
}

export function isControlTag(tag: string): boolean {
  return tag === leaderTag || /^00\w$/.test(tag);
}

const fixedTags = [leaderTag, "006", "007", "008"] as const;
export type FixedTag = (typeof fixedTags)[number];

/** Whether a field is read by character position, so that every blank in it matters. */
export function isFixedLength(tag: string): tag is FixedTag {
  return fixedTags.some((fixed) => fixed === tag);
}

export function isLinkage(subfield: Subfield): boolean {
  return subfield.code === "6";
}

/** The subfields that say something, which $6 does not. */
export function contentOf(field: Field): Subfield[] {
  return isDataField(field) ? field.subfields.filter((subfield) => !isLinkage(subfield)) : [];
}

export function tagOf(json: JsonField): string {
  return Object.keys(json)[0] ?? "";
}

export function fromJson(json: JsonField): Field {
  const tag = tagOf(json);
  const content = json[tag] ?? "";
  if (typeof content === "string") return { tag, value: content };
  const subfields = content.subfields.flatMap((coded) =>
    Object.entries(coded).map(([code, value]) => ({ code, value })),
  );
  return { tag, ind1: content.ind1 ?? " ", ind2: content.ind2 ?? " ", subfields };
}

export function toJson(field: Field): JsonField {
  if (!isDataField(field)) return { [field.tag]: field.value };
  const subfields = field.subfields.map(({ code, value }) => ({ [code]: value }));
  return { [field.tag]: { ind1: field.ind1, ind2: field.ind2, subfields } };
}

/** Cataloguers write a meaningful blank as #. */
export function showBlanks(text: string): string {
  return text.replaceAll(" ", "#");
}

export function readBlanks(text: string): string {
  return text.replaceAll("#", " ");
}

/** Orders tags as a record does, with the leader first. */
export function compareTags(a: string, b: string): number {
  if (a === b) return 0;
  return a === leaderTag || (b !== leaderTag && a < b) ? -1 : 1;
}
