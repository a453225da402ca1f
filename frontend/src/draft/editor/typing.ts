import {
  contentOf,
  type DataField,
  type Field,
  isControlTag,
  isDataField,
  isFixedLength,
  leaderTag,
  readBlanks,
  showBlanks,
} from "../../marc/field";

const leaderLength = 24;

/** A field as an editor shows it, with its meaningful blanks made visible. */
export function toTyped(field: Field): Field {
  if (isDataField(field))
    return { ...field, ind1: showBlanks(field.ind1), ind2: showBlanks(field.ind2) };
  return isFixedLength(field.tag) ? { ...field, value: showBlanks(field.value) } : field;
}

/** The reverse of toTyped. Subfields that were left empty are dropped. */
export function fromTyped(field: Field): Field {
  if (!isDataField(field)) {
    return isFixedLength(field.tag) ? { ...field, value: readBlanks(field.value) } : field;
  }
  return {
    tag: field.tag,
    ind1: readBlanks(field.ind1) || " ",
    ind2: readBlanks(field.ind2) || " ",
    subfields: field.subfields.filter(({ value }) => value.trim() !== ""),
  };
}

/** Gives a field another tag. It keeps its content unless the tag calls for the other kind of field. */
export function retagged(field: Field, tag: string): Field {
  if (tag.length < 3 || isControlTag(tag) !== isDataField(field)) return { ...field, tag };
  if (isDataField(field))
    return { tag, value: field.subfields.map(({ value }) => value).join(" ") };
  return { tag, ind1: "#", ind2: "#", subfields: [{ code: "a", value: field.value }] };
}

export function isEmpty(field: Field): boolean {
  return isDataField(field) ? contentOf(field).length === 0 : field.value.trim() === "";
}

/** What keeps a field from being saved, if anything. It does not check the cataloguing. */
export function validationErrorOf(field: Field): string | undefined {
  if (!/^[0-9A-Za-z]{3}$/.test(field.tag)) return "A tag has three digits, such as 500.";
  if (isEmpty(field)) return `Type a value for ${field.tag}.`;
  if (isDataField(field)) {
    const uncoded = field.subfields.some(({ code }) => code.trim() === "");
    return uncoded ? "Every subfield needs a code, such as a." : undefined;
  }
  if (field.tag === leaderTag && field.value.length !== leaderLength) {
    return `The leader has ${leaderLength} characters, not ${field.value.length}.`;
  }
  return undefined;
}

/** An empty 880 with the indicators and codes of its partner. Its $6 is written at export. */
export function scriptFor(field: DataField): DataField {
  const texts = field.subfields.filter(({ code }) => !/\d/.test(code));
  const subfields = (texts.length > 0 ? texts : [{ code: "a" }]).map(({ code }) => ({
    code,
    value: "",
  }));
  return { ...field, tag: "880", subfields };
}

/** Adds an empty subfield to type into, if a field has none with that code. */
export function withRoomFor(field: Field, code?: string): Field {
  if (!code || !isDataField(field) || field.subfields.some((have) => have.code === code))
    return field;
  return { ...field, subfields: [...field.subfields, { code, value: "" }] };
}
