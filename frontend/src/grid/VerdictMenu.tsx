import { Anchor, ChevronDown, Eye, EyeOff, Undo2 } from "lucide-react";
import type { Column } from "../api/types";
import type { ColumnPatch } from "../sources/queries";
import { Menu, MenuChoice, MenuItem, MenuNote, MenuSeparator } from "../ui/Menu";
import { percent } from "../ui/wording";
import { nameOf } from "./picking";
import styles from "./VerdictMenu.module.css";
import { verdictNames, verdictOptions } from "./verdicts";

/** A source's verdict against the reference record: its reasons, and the ways to overrule it. */
export function VerdictMenu({
  column,
  onUpdate,
}: {
  column: Column;
  onUpdate?: (patch: ColumnPatch) => void;
}) {
  const { verdict, reference, overruled, aside } = column;
  const name = reference ? "reference" : verdictNames[verdict];
  return (
    <Menu
      trigger={
        <button
          type="button"
          className={styles.verdict}
          data-verdict={reference ? "reference" : verdict}
          aria-label={`Verdict on ${nameOf(column)}: ${name}`}
        >
          {name} <ChevronDown />
        </button>
      }
    >
      <MenuNote>
        {reference ? (
          "The other sources are compared with this record."
        ) : (
          <>
            <strong>Match with the reference record: {percent(column.score)}</strong>
            {column.reasons.map((reason, position) => (
              <p key={position}>
                <bdi>{reason}</bdi>
              </p>
            ))}
          </>
        )}
      </MenuNote>
      {onUpdate && (
        <>
          <MenuSeparator />
          {!reference && (
            <>
              <MenuChoice
                options={verdictOptions}
                value={verdict}
                onChange={(verdict) => onUpdate({ verdict })}
              />
              {overruled && (
                <MenuItem icon={Undo2} onSelect={() => onUpdate({ verdict: "" })}>
                  Go back to the computed verdict
                </MenuItem>
              )}
              <MenuSeparator />
              <MenuItem
                icon={Anchor}
                hint="Compare the others with this record"
                onSelect={() => onUpdate({ reference: true })}
              >
                Make it the reference
              </MenuItem>
            </>
          )}
          <MenuItem
            icon={aside ? Eye : EyeOff}
            hint={aside ? "It votes again" : "It stays in view, but does not vote"}
            onSelect={() => onUpdate({ aside: !aside })}
          >
            {aside ? "Bring back" : "Set aside"}
          </MenuItem>
        </>
      )}
    </Menu>
  );
}
