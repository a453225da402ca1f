import { useQuery } from "@tanstack/react-query";
import { peopleQuery } from "../accounts/queries";

/** Who can be given an edition, as options. `chosen` is among them even if they no longer can. */
export function useAssignees(chosen?: string) {
  const { data, error } = useQuery(peopleQuery);
  const names = (data?.items ?? [])
    .filter(({ disabled, role }) => !disabled && role !== "viewer")
    .map(({ name }) => name);
  if (chosen && !names.includes(chosen)) names.push(chosen);
  return { options: names.map((name) => ({ value: name, label: name })), error };
}
