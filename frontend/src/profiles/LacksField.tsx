import { useQuery } from "@tanstack/react-query";
import { collectionQuery } from "../collections/queries";
import { useRulebooks } from "../rulebooks/kind";
import { SelectField } from "../ui/Form";
import { profiles } from "./profiles";
import { anyElement } from "./queries";

interface LacksFieldProps {
  collection: string;
  value: string;
  onChange: (element: string) => void;
}

/** Narrows a collection's list by what its editions lack, if it has a profile. */
export function LacksField({ collection, value, onChange }: LacksFieldProps) {
  const profile = useQuery(collectionQuery(collection)).data?.profile;
  const elements = useRulebooks(profiles).data?.find(({ name }) => name === profile)?.elements;
  if (!elements) return null;
  return (
    <SelectField
      label="Lacks"
      options={[
        { value: "", label: "Not filtered" },
        { value: anyElement, label: "Any element" },
        ...elements
          .filter(({ name, obligation }) => obligation === "mandatory" || name === value)
          .map(({ name, label }) => ({ value: name, label })),
      ]}
      value={value}
      onChange={onChange}
    />
  );
}
