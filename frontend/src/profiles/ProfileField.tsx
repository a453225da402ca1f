import { useRulebooks } from "../rulebooks/kind";
import { SelectField } from "../ui/Form";
import { ErrorNotice } from "../ui/Notice";
import { profiles } from "./profiles";

/** The choice of a profile by its name, "" for none. */
export function ProfileField(props: { value: string; onChange: (profile: string) => void }) {
  const { data: all = [], error } = useRulebooks(profiles);
  const options = ["", ...all.map(({ name }) => name)].map((value) => ({
    value,
    label: value || "None",
  }));
  const hint = all.find(({ name }) => name === props.value)?.description;
  return (
    <>
      <SelectField label="Profile" hint={hint} options={options} {...props} />
      <ErrorNotice error={error} />
    </>
  );
}
