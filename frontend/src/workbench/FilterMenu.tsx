import { ListFilter } from "lucide-react";
import { useSaveState } from "../draft/DraftContext";
import type { RowFilter } from "../grid/lines";
import { Button } from "../ui/Button";
import { Menu, MenuChoice } from "../ui/Menu";
import { useRowFilter } from "./view";

const options: { value: RowFilter; label: string }[] = [
  { value: "all", label: "All rows" },
  { value: "record", label: "Rows in your record" },
  { value: "check", label: "Rows to check" },
  { value: "disputed", label: "Disagreements" },
  { value: "undecided", label: "Undecided rows" },
];

export function FilterMenu() {
  const [filter, setFilter] = useRowFilter();
  const unsaved = useSaveState() !== "saved"; // a filter could hide an open editor
  const label = options.find(({ value }) => value === filter)?.label;
  return (
    <Menu
      trigger={
        <Button icon={ListFilter} aria-keyshortcuts="F" disabled={unsaved}>
          {label}
        </Button>
      }
    >
      <MenuChoice options={options} value={filter} onChange={setFilter} />
    </Menu>
  );
}
