import clsx from "clsx";
import { subfieldName, useDefinitions } from "../marc/definitions";
import { contentOf, type Field } from "../marc/field";
import grid from "./Grid.module.css";
import styles from "./LabelCell.module.css";

interface LabelCellProps {
  tag: string;
  label?: string;
  /** A field of the line, whose subfields are named. */
  example?: Field;
}

export function LabelCell({ tag, label, example }: LabelCellProps) {
  const definition = useDefinitions().get(tag);
  const name = label ?? definition?.name;
  const subfields = example ? contentOf(example) : [];
  return (
    <div className={clsx(grid.cell, grid.label, grid.tracked)} role="rowheader">
      <div className={grid.heading}>
        <code className={styles.tag}>{tag}</code>{" "}
        <span className={styles.name} title={name}>
          {name}
        </span>
      </div>
      {subfields.map(({ code }, position) => {
        const name = subfieldName(definition, code);
        return (
          <div key={position} className={styles.subfield} title={name}>
            <code>${code}</code> {name}
          </div>
        );
      })}
    </div>
  );
}
