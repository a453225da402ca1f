import { useSearchParams } from "react-router";
import { useAddressPart } from "../app/address";
import { states } from "../review/states";
import type { Narrowing } from "./queries";

/** The filters of a list. They are kept in the address, so that a link shows the same. */
export function useNarrowing() {
  const [state, setState] = useAddressPart("state");
  const [assignee, setAssignee] = useAddressPart("assignee");
  const [collection, setCollection] = useAddressPart("collection");
  const [needsPerson, setNeedsPerson] = useAddressPart("needsPerson");
  const [address, setAddress] = useSearchParams();

  const narrowing: Narrowing = {
    state: states.find((known) => known === state),
    assignee: assignee ?? undefined,
    collection: collection ?? undefined,
    needsPerson: needsPerson === "true" || undefined,
  };

  function clear() {
    const kept = [...address].filter(([name]) => !Object.hasOwn(narrowing, name));
    setAddress(kept, { replace: true });
  }
  return { narrowing, setState, setAssignee, setCollection, setNeedsPerson, clear };
}
