import { expect, test } from "vitest";
import type { JsonField } from "../../api/types";
import { type DataField, type Field, fromJson, toJson } from "../../marc/field";
import { validationErrorOf, fromTyped, retagged, toTyped } from "./typing";

function data(tag: string, ...subfields: [string, string][]): DataField {
  return {
    tag,
    ind1: " ",
    ind2: "0",
    subfields: subfields.map(([code, value]) => ({ code, value })),
  };
}

test.each<JsonField>([
  { "010": { ind1: " ", ind2: " ", subfields: [{ a: "   03012345 " }, { z: "$5 #2" }] } },
  { "008": "850101s1903    gw            000 0 grc  " },
  { "001": "no. #7" },
])("opening and saving leaves %j as it was", (json) => {
  expect(toJson(fromTyped(toTyped(fromJson(json))))).toEqual(json);
});

test("empty subfields are dropped, and an empty indicator is a blank", () => {
  const typed = { ...data("650", ["a", "Rhetoric"], ["x", " "]), ind1: "" };
  expect(fromTyped(typed)).toEqual(data("650", ["a", "Rhetoric"]));
});

test("text survives a change between control field and data field", () => {
  const control = retagged(data("500", ["a", "ta"]), "007");
  expect(control).toEqual({ tag: "007", value: "ta" });
  expect(retagged(control, "00")).toEqual({ tag: "00", value: "ta" });
  expect(retagged(control, "500")).toMatchObject({ subfields: [{ code: "a", value: "ta" }] });
});

test.each<[Field, string]>([
  [data("50", ["a", "Note"]), "three digits"],
  [data("245", ["6", "880-01"]), "Type a value for 245"],
  [data("500", ["", "Note"]), "needs a code"],
  [{ tag: "LDR", value: "00000nam" }, "24 characters, not 8"],
])("%j cannot be saved", (field, reason) => {
  expect(validationErrorOf(field)).toContain(reason);
});
