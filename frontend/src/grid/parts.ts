import type { JsonField } from "../api/types";
import { fromJson, isDataField, showBlanks } from "../marc/field";

/** What a field has in one part: at positions such as "35-37", or in the subfields with a code. */
export function partOf(json: JsonField, key: string): string[] {
  const field = fromJson(json);
  if (isDataField(field)) {
    return field.subfields.filter(({ code }) => code === key).map(({ value }) => value);
  }
  const [first = 0, last = first] = key.split("-").map(Number);
  const code = Array.from(field.value)
    .slice(first, last + 1)
    .join("");
  return code ? [showBlanks(code)] : [];
}

export function isSubfieldKey(key: string): boolean {
  return key.length === 1;
}
