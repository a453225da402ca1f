import { memo } from "react";
import type { Content } from "../draft/change";
import { tagOf } from "../marc/field";
import { Indicators, Scripts, Subfields } from "../marc/FieldText";
import styles from "./Grid.module.css";

interface CellFieldProps extends Content {
  tagged: boolean;
  /** The words of the commonest value. Any other word is marked. */
  usual?: Set<string>;
  usualInScripts?: Set<string>;
}

/** A field and its 880s in a line of the grid. Its tag is shown if it is not the line's only one. */
export const CellField = memo(function CellField({
  field,
  scripts,
  tagged,
  usual,
  usualInScripts,
}: CellFieldProps) {
  return (
    <>
      <div className={styles.coding}>
        {tagged && <code className={styles.ownTag}>{tagOf(field)}</code>}
        <Indicators field={field} />
      </div>
      <Subfields field={field} usual={usual} />
      <div className={styles.scripts}>
        <Scripts scripts={scripts} usual={usualInScripts} />
      </div>
    </>
  );
});
