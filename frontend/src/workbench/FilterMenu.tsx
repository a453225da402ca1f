import { ListFilter } from "lucide-react";
import { useSaveState } from "../draft/DraftContext";
import type { Filter } from "../grid/lines";
import { Button } from "../ui/Button";
import { Menu, MenuChoice } from "../ui/Menu";
import { useFilter } from "./view";

const options: { value: Filter; label: string }[] = [
  { value: "all", label: "All rows" },
  { value: "disputed", label: "Disagreements" },
  { value: "undecided", label: "Undecided rows" },
];

export function FilterMenu() {
  const [filter, setFilter] = useFilter();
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
