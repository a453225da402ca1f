import { SelectField } from "../ui/Form";
import { useSystems } from "./queries";

interface SystemFieldProps {
  value: string;
  onChange: (system: string) => void;
}

export function SystemField({ value, onChange }: SystemFieldProps) {
  const systems = useSystems().map(({ name, title }) => ({ value: name, label: title }));
  return (
    <SelectField
      label="Library system"
      hint="It decides where the record's number and items are."
      options={[{ value: "", label: "Recognise it" }, ...systems]}
      value={value}
      onChange={onChange}
    />
  );
}
