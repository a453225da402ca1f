import { useQuery } from "@tanstack/react-query";
import { SelectField } from "../ui/Form";
import { formatsQuery } from "./queries";

const unicodeForms = [
  { value: "", label: "As they are" },
  { value: "nfc", label: "Composed (NFC)" },
  { value: "nfd", label: "Decomposed (NFD)" },
];

export const defaultFormat = { format: "marcxml", unicode: "" };

interface FormatFieldsProps {
  value: typeof defaultFormat;
  onChange: (value: typeof defaultFormat) => void;
}

/** How an export is to be written. */
export function FormatFields({ value, onChange }: FormatFieldsProps) {
  const formats = useQuery(formatsQuery).data?.items ?? [];
  return (
    <>
      <SelectField
        label="Format"
        options={formats.map(({ format, label }) => ({ value: format, label }))}
        value={value.format}
        onChange={(format) => onChange({ ...value, format })}
      />
      <SelectField
        label="Accents"
        options={unicodeForms}
        value={value.unicode}
        onChange={(unicode) => onChange({ ...value, unicode })}
      />
    </>
  );
}
