import type { User } from "../api/types";

export type Role = User["role"];

/** From the fewest rights to the most. */
export const roles: { value: Role; label: string; may: string }[] = [
  { value: "viewer", label: "Viewer", may: "Reads and exports." },
  { value: "contributor", label: "Contributor", may: "Also starts, edits and submits editions." },
  { value: "cataloger", label: "Cataloger", may: "Also approves, sends back and deletes them." },
  { value: "admin", label: "Admin", may: "Also manages people and resets their passwords." },
];

export function roleLabel(role: Role): string {
  return roles.find(({ value }) => value === role)?.label ?? role;
}
