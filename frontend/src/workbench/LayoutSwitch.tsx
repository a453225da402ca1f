import { useSaveState } from "../draft/DraftContext";
import { Switch } from "../ui/Switch";
import { useLayout } from "./view";

const layouts = [
  { value: "aligned", label: "Aligned", hint: "Like fields share a row" },
  { value: "exact", label: "Exact", hint: "A row for each tag, indicators and subfield codes" },
] as const;

export function LayoutSwitch() {
  const [layout, setLayout] = useLayout();
  // Unsaved work names rows of this layout, and would be lost with it.
  const unsaved = useSaveState() !== "saved";
  return (
    <Switch label="Layout" options={layouts} value={layout} locked={unsaved} onChange={setLayout} />
  );
}
