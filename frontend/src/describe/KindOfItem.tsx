import { SelectField } from "../ui/Form";
import type { Description, Forms } from "./description";

interface KindOfItemProps {
  forms: Forms;
  description: Description;
  onChange: (description: Description) => void;
}

export function KindOfItem({ forms, description, onChange }: KindOfItemProps) {
  return (
    <SelectField
      label="Kind of item"
      options={forms.forms.map(({ name, label }) => ({ value: name, label }))}
      value={description.form}
      onChange={(form) => onChange({ ...description, form })}
    />
  );
}
