import { Anchor, ChevronDown, Eye, EyeOff, House, Layers, Undo2 } from "lucide-react";
import { AnsweredBy } from "../answers/AnsweredBy";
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
  baseReason,
  onMarkHome,
  onUpdate,
}: {
  column: Column;
  baseReason?: string;
  onMarkHome: () => void;
  onUpdate?: (patch: ColumnPatch) => void;
}) {
  const { verdict, reference, overruled, aside, chosenBase } = column;
  const mayBeBase = !aside && (verdict === "same" || verdict === "other-format");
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
      {column.answer && (
        <MenuNote>
          <AnsweredBy answer={column.answer} />
        </MenuNote>
      )}
      {baseReason && (
        <MenuNote>
          <strong>It is the base of proposals.</strong> {baseReason}
        </MenuNote>
      )}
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
                <MenuItem
                  icon={Undo2}
                  hint={column.answer && "Takes the answer back, in every edition"}
                  onSelect={() => onUpdate({ verdict: "" })}
                >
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
          {chosenBase && (
            <MenuItem
              icon={Undo2}
              hint="Fields that are only proposed are renewed"
              onSelect={() => onUpdate({ base: false })}
            >
              Go back to the automatic base
            </MenuItem>
          )}
          {mayBeBase && !chosenBase && (
            <MenuItem
              icon={Layers}
              hint={
                baseReason
                  ? "Even if a better record comes"
                  : "Fields that are only proposed are renewed"
              }
              onSelect={() => onUpdate({ base: true })}
            >
              {baseReason ? "Keep it as the base" : "Make it the base"}
            </MenuItem>
          )}
          <MenuItem
            icon={House}
            hint={
              column.home
                ? "Name its system, or unmark it"
                : "Exports keep its number and local fields"
            }
            onSelect={onMarkHome}
          >
            {column.home ? "Home record…" : "This is our record…"}
          </MenuItem>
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
