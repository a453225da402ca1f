import clsx from "clsx";
import { ChevronDown, ChevronsLeft, FileText } from "lucide-react";
import type { Column } from "../api/types";
import { useQueue } from "../draft/DraftContext";
import { Button, IconButton } from "../ui/Button";
import { Menu, MenuItem } from "../ui/Menu";
import styles from "./ColumnHead.module.css";
import grid from "./Grid.module.css";
import { lighting, useLit } from "./highlight";
import { nameOf } from "./picking";

interface ColumnHeadProps {
  column: Column;
  position: number;
  editable: boolean;
  onOpen: () => void;
}

export function ColumnHead({ column, position, editable, onOpen }: ColumnHeadProps) {
  const queue = useQueue();
  const lit = useLit([position]);
  const take = (withoutLocal: boolean) =>
    queue.push({ kind: "take", record: column.id, withoutLocal });

  return (
    <div
      className={clsx(grid.cell, grid.source, styles.head)}
      role="columnheader"
      data-lit={lit}
      {...lighting({ columns: [position] })}
    >
      <strong title={column.label}>
        <bdi>{column.label}</bdi>
      </strong>
      <div className={styles.actions}>
        <IconButton
          small
          icon={FileText}
          label={`Show the record ${nameOf(column)}`}
          onClick={onOpen}
        />
        {editable && (
          <Menu
            trigger={
              <Button small className={styles.take} aria-label={`Take ${nameOf(column)}`}>
                Take <ChevronDown />
              </Button>
            }
          >
            <MenuItem
              icon={ChevronsLeft}
              hint="Without the other library's local fields"
              onSelect={() => take(true)}
            >
              Take this record
            </MenuItem>
            <MenuItem
              icon={ChevronsLeft}
              hint="With 9XX, $5 and the like"
              onSelect={() => take(false)}
            >
              Take it with local fields
            </MenuItem>
          </Menu>
        )}
      </div>
      <p title={column.identifier}>
        <bdi>{column.identifier}</bdi>
      </p>
      <p dir="auto" title={column.title}>
        {column.title}
      </p>
    </div>
  );
}
