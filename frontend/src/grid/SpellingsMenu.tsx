import { Check, ChevronsLeft, EqualApproximately } from "lucide-react";
import { Fragment } from "react";
import type { Column, Value } from "../api/types";
import { IconButton } from "../ui/Button";
import { Menu, MenuItem, MenuNote } from "../ui/Menu";
import { counted } from "../ui/wording";

interface SpellingsMenuProps {
  name: string;
  values: Value[];
  columns: Column[];
  isPicked: (position: number) => boolean;
  onPick?: (position: number) => void;
}

/** The exact spellings that were counted as one value. Absent if there are none to tell apart. */
export function SpellingsMenu({ name, values, columns, isPicked, onPick }: SpellingsMenuProps) {
  const varied = values.filter(({ variants = [] }) => variants.length > 1);
  if (varied.length === 0) return null;
  const labelsOf = (positions: number[]) =>
    positions.map((position) => `\u2068${columns[position]?.label ?? ""}\u2069`).join(", ");
  return (
    <Menu trigger={<IconButton small icon={EqualApproximately} label={`Spellings of ${name}`} />}>
      {varied.map(({ count, variants = [] }, rank) => (
        <Fragment key={rank}>
          <MenuNote>Counted together: {counted(count, "source")}</MenuNote>
          {variants.map(({ text, count, columns: positions }, order) => (
            <MenuItem
              key={order}
              icon={positions.some(isPicked) ? Check : ChevronsLeft}
              hint={`${counted(count, "source")}: ${labelsOf(positions)}`}
              disabled={!onPick}
              onSelect={() => {
                if (positions[0] !== undefined) onPick?.(positions[0]);
              }}
            >
              <bdi>{text}</bdi>
            </MenuItem>
          ))}
        </Fragment>
      ))}
    </Menu>
  );
}
