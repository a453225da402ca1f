import clsx from "clsx";
import type { ReactNode } from "react";
import type { Column, Value } from "../api/types";
import { Tooltip } from "../ui/Tooltip";
import { counted, percent } from "../ui/wording";
import styles from "./AgreementCell.module.css";
import { valueGroupOf } from "./valueGroups";
import grid from "./Grid.module.css";
import { highlightHandlers, useHighlighted } from "./highlight";
import { votersOf } from "./picking";
import { supportOf } from "./ranking";
import { SpellingsMenu } from "./SpellingsMenu";

const barsShown = 5;

interface AgreementProps {
  lineKey: string;
  name: string;
  coverage: number;
  values: Value[];
  /** The columns that do not speak for this line. */
  apart?: number[];
  columns: Column[];
  /** One source's value in this line. */
  show: (position: number) => ReactNode;
  isPicked: (position: number) => boolean;
  onPick?: (position: number) => void;
}

/** A bar for each of a line's commonest values, and the share of the sources that have any. */
export function AgreementCell(props: AgreementProps) {
  const { name, coverage, values, columns, isPicked, onPick } = props;
  const sources = votersOf(columns);
  const present = Math.round(coverage * sources);
  return (
    <div className={clsx(grid.cell, grid.agreement)} role="cell">
      <div className={styles.statistics}>
        {values.slice(0, barsShown).map((value, rank) => (
          <Bar key={rank} value={value} {...props} />
        ))}
        <SpellingsMenu
          name={name}
          values={values}
          columns={columns}
          isPicked={isPicked}
          onPick={onPick}
        />
        <div
          className={styles.coverage}
          title={`In ${present} of ${counted(sources, "source")}, with ${counted(values.length, "value")}`}
        >
          {present} of {sources}
          <span className={styles.meter}>
            <span style={{ width: percent(coverage) }} />
          </span>
        </div>
      </div>
    </div>
  );
}

export function NoAgreementCell() {
  return (
    <div className={clsx(grid.cell, grid.agreement, styles.share)} role="cell">
      only in your record
    </div>
  );
}

function Bar({
  value,
  lineKey,
  values,
  apart,
  columns,
  show,
  isPicked,
  onPick,
}: AgreementProps & { value: Value }) {
  const highlighted = useHighlighted(value.columns, lineKey);
  const picked = value.columns.some(isPicked);
  const [position] = (value.variants?.[0] ?? value).columns;
  const sources = votersOf(columns);
  const support = supportOf(value, apart);
  const others = value.count - support;
  const which = support > 0 ? `${others} of them` : value.count > 1 ? "all" : "which is";
  const caveat = others > 0 ? `, ${which} of another edition, format or work` : "";
  const share = `${value.count} of ${counted(sources, "source")}${caveat}`;
  // Scaled to all sources, bars would be too low; scaled to the commonest value, one vote would fill a bar.
  const tallest = Math.max(...values.map(({ count }) => count), Math.min(sources, barsShown), 1);
  if (position === undefined) return null;

  return (
    <Tooltip
      content={
        <>
          {show(position)}
          <p className={styles.share}>
            {share}
            {picked ? " · picked" : onPick && " · click to pick"}
          </p>
        </>
      }
    >
      <button
        type="button"
        className={styles.bar}
        aria-label={`${share}: ${value.text}`}
        aria-pressed={picked}
        aria-keyshortcuts={value === values[0] && support > 0 ? "P" : undefined}
        aria-disabled={!onPick}
        data-highlighted={highlighted}
        data-apart={support === 0}
        data-group={valueGroupOf(values, position)}
        onClick={() => {
          if (!picked) onPick?.(position);
        }}
        {...highlightHandlers({ row: lineKey, columns: value.columns })}
      >
        <span className={styles.track}>
          {others > 0 && (
            <span className={styles.others} style={{ height: percent(others / tallest) }} />
          )}
          {support > 0 && <span style={{ height: percent(support / tallest) }} />}
        </span>
        {support > 0 ? support : `(${others})`}
      </button>
    </Tooltip>
  );
}
