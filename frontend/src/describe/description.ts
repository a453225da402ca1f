import { keepPreviousData, queryOptions } from "@tanstack/react-query";
import { api, unwrap } from "../api/client";
import type { components } from "../api/schema";

type Schemas = components["schemas"];
export type Forms = Schemas["Forms"];
export type Element = Schemas["Element"];
export type Remark = Schemas["Remark"];
export type Agent = Schemas["Agent"];
export type Kept = Schemas["KeptDescription"];
export type Description = Required<Schemas["Description"]>;

export const formsQuery = queryOptions({
  queryKey: ["forms"],
  queryFn: () => unwrap(api.GET("/forms")),
  staleTime: Infinity,
});

export function checkQuery(body: Description) {
  return queryOptions({
    queryKey: ["description", body],
    queryFn: () => unwrap(api.POST("/descriptions/check", { body })),
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
}

export const usualRoles = { person: "aut", body: "isb" };
export const blankAgent: Agent = { name: "", kind: "person", role: usualRoles.person };

export function blank(form: string, defaults: Forms["defaults"]): Description {
  return {
    form,
    values: { ...defaults },
    romanized: {},
    unlisted: [],
    names: [blankAgent],
    keywords: [{ text: "" }],
  };
}

/** Whether text has letters that a reader of the Latin alphabet could not search for. */
export function needsRomanizing(text = ""): boolean {
  return /[^\P{L}\p{Script=Latin}\p{Script=Common}]/u.test(text);
}

/** What every control of an element is given. */
export interface ControlProps {
  element: Element;
  forms: Forms;
  description: Description;
  onChange: (part: Partial<Description>) => void;
  /** For the element's first box. */
  box: { id: string; disabled: boolean; "aria-describedby": string; "aria-invalid": boolean };
}

/** Kept answers, with a box to type in wherever they have none. */
export function reopened({ description }: Kept, forms: Forms): Description {
  const start = blank(description.form ?? "", {});
  const code = (role = "") =>
    forms.roles.find(({ value, label }) => role === value || role === label)?.value;
  const names = description.names?.map(({ kind = "person", ...agent }) => ({
    ...agent,
    kind,
    role: code(agent.role) ?? agent.role ?? usualRoles[kind],
  }));
  return {
    ...start,
    ...description,
    form: start.form.toLowerCase() || "book",
    names: names ?? start.names,
  };
}
