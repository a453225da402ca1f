import { Eye, Scale } from "lucide-react";
import type { Cell, Origin } from "../../api/types";
import { contentOf, fromJson, isDataField } from "../../marc/field";
import type { Content, Entry } from "../change";
import { FieldLine } from "./FieldLine";
import { certaintyOf } from "./proposal";
import styles from "./Proposal.module.css";

function Certainty({ origin }: { origin: Origin }) {
  switch (certaintyOf(origin)) {
    case "close-call":
      return (
        <strong className={styles.close}>
          <Scale /> Close call
        </strong>
      );
    case "check":
      return (
        <strong className={styles.check}>
          <Eye /> Check
        </strong>
      );
    case "sure":
      return <strong>Sure</strong>;
    case undefined:
      return <strong>Proposed</strong>;
  }
}

function lacksOnlyScripts(given: Cell, entry: Entry): boolean {
  const text = ({ field }: Content) => {
    const parsed = fromJson(field);
    return JSON.stringify(
      isDataField(parsed) ? { ...parsed, subfields: contentOf(parsed) } : parsed,
    );
  };
  return !given.scripts?.length && text(given) === text(entry);
}

/** Why a field was proposed and, until it is accepted, how sure that is. `given` is its source's own field. */
export function ProposalNote({ entry, given }: { entry: Entry; given?: Cell }) {
  const { origin } = entry;
  if (!origin?.reason) return null;
  const { change, kind, reason } = origin;
  const has = change === "added" ? "Its source has" : "The base has";
  const accepted = kind !== "proposed";
  return (
    <div className={styles.note} data-accepted={accepted}>
      <p>
        {!accepted && (
          <>
            <Certainty origin={origin} /> ·{" "}
          </>
        )}
        {change === "changed" && <strong>Changed. </strong>}
        <bdi>{reason}</bdi>
      </p>
      {given && (
        <div className={styles.given}>
          {lacksOnlyScripts(given, entry) ? (
            `${has} it without an 880.`
          ) : (
            <FieldLine content={given} beside={entry}>
              {has}
            </FieldLine>
          )}
        </div>
      )}
    </div>
  );
}
