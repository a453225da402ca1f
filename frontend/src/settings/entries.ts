import type { Entry, Section, Values } from "./queries";

export function formOf(section: Section, values: Values) {
  return section.forms.find(({ type }) => type === (values.type ?? ""));
}

/** What to call an entry: its own label, or that of the catalogue that it was picked as. */
export function titleOf(section: Section, values: Values): string {
  const picked = section.starters?.find(({ values: { type, preset, name } }) =>
    type ? type === values.type && preset === values.preset : name === values.name,
  );
  return values.label ?? values.title ?? picked?.label ?? values.name ?? "";
}

/** The list to save when an entry is replaced, or without values removed, or without an old one added. */
export function listWith(section: Section, old?: Entry, values?: Values): Values[] {
  const list = section.entries
    .filter((entry) => !entry.locked)
    .map((entry) => (entry === old ? values : entry.values));
  return [...list, old ? undefined : values].filter((item) => item !== undefined);
}
