import type { ReactNode } from "react";
import { tagOf } from "../../marc/field";
import { Indicators, Scripts, Subfields } from "../../marc/FieldText";
import { wordsOf } from "../../marc/words";
import type { Content } from "../change";
import styles from "./Proposal.module.css";

interface FieldLineProps {
  content: Content;
  /** Another form of the field. The words that it lacks are marked. */
  beside?: Content;
  /** Words to stand before the field. */
  children?: ReactNode;
}

/** A field with its tag and its 880s, as running text. */
export function FieldLine({ content: { field, scripts }, beside, children }: FieldLineProps) {
  return (
    <div className={styles.field} data-flowing>
      {children} <code>{tagOf(field)}</code> <Indicators field={field} />{" "}
      <Subfields field={field} usual={beside && wordsOf(beside.field)} />
      <Scripts scripts={scripts} />
    </div>
  );
}
