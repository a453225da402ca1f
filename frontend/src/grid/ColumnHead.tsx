import clsx from "clsx";
import { ChevronDown, ChevronsLeft, FileText, House } from "lucide-react";
import { memo } from "react";
import type { Column, Home } from "../api/types";
import { useQueue } from "../draft/DraftContext";
import { RatingBadge } from "../quality/ScoreBadge";
import type { ColumnPatch } from "../sources/queries";
import { Button, IconButton } from "../ui/Button";
import { Menu, MenuItem } from "../ui/Menu";
import styles from "./ColumnHead.module.css";
import grid from "./Grid.module.css";
import { highlightHandlers, useHighlighted } from "./highlight";
import { nameOf } from "./picking";
import { VerdictMenu } from "./VerdictMenu";

interface ColumnHeadProps {
  column: Column;
  position: number;
  editable: boolean;
  /** Why it is the base of proposals, if it is. */
  baseReason?: string;
  /** The column that this one is a copy of. */
  original?: Column;
  /** Given if it is the home record. */
  home?: Home;
  onMarkHome: (record: string) => void;
  onUpdate: (patch: ColumnPatch & { record: string }) => void;
  onOpen: (record: string) => void;
}

export const ColumnHead = memo(function ColumnHead({
  column,
  position,
  editable,
  baseReason,
  original,
  home,
  onMarkHome,
  onUpdate,
  onOpen,
}: ColumnHeadProps) {
  const queue = useQueue();
  const highlighted = useHighlighted([position]);
  const take = (withoutLocal: boolean) =>
    queue.push({ kind: "take", record: column.id, withoutLocal });

  const marks = [
    home && home.system !== "marc" && home.systemTitle,
    column.aside && "set aside",
    column.overruled && (column.answer ? `by \u2068${column.answer.by}\u2069` : "overruled"),
    original && `copy of \u2068${nameOf(original)}\u2069`,
  ]
    .filter(Boolean)
    .join(", ");
  // There is room for a few words, so only the differences are shown. The verdict's menu has the rest.
  const reasons = column.differences?.join("; ") ?? "";

  return (
    <div
      className={clsx(grid.cell, grid.source, styles.head)}
      role="columnheader"
      data-aside={column.aside}
      data-base={baseReason !== undefined}
      data-highlighted={highlighted}
      {...highlightHandlers({ columns: [position] })}
    >
      <strong title={column.label}>
        <bdi>{column.label}</bdi>
      </strong>
      <div className={styles.actions}>
        <IconButton
          small
          icon={FileText}
          label={`Show the record ${nameOf(column)}`}
          onClick={() => onOpen(column.id)}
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
      <div className={styles.standing}>
        {home && (
          <span
            className={styles.home}
            title={`The home record: ${home.number} in ${home.systemTitle}`}
          >
            <House /> ours
          </span>
        )}
        {baseReason && (
          <span className={styles.base} title={`Proposals start from this record. ${baseReason}`}>
            base
          </span>
        )}
        <VerdictMenu
          column={column}
          baseReason={baseReason}
          onMarkHome={() => onMarkHome(column.id)}
          onUpdate={editable ? (patch) => onUpdate({ record: column.id, ...patch }) : undefined}
        />
        <p title={marks || reasons}>
          <bdi>{marks || reasons}</bdi>
        </p>
      </div>
      <p title={`${column.identifier} ${column.title}`}>
        <RatingBadge rating={column.quality} /> <bdi>{column.identifier}</bdi>{" "}
        <bdi>{column.title}</bdi>
      </p>
    </div>
  );
});
