import { useQuery } from "@tanstack/react-query";
import type { Comparison, Draft } from "../../api/types";
import { tagOf } from "../../marc/field";
import { Button } from "../../ui/Button";
import { ErrorNotice } from "../../ui/Notice";
import { Spinner } from "../../ui/Spinner";
import type { Entry } from "../change";
import { useEntries } from "../DraftContext";
import { FieldLine } from "./FieldLine";
import { LeftOut } from "./LeftOut";
import { differsFromBase, givenOf, isDoubtful } from "./proposal";
import styles from "./Proposal.module.css";
import { ProposalNote } from "./ProposalNote";
import { proposalQuery } from "./queries";

interface ProposalPanelProps {
  editionId: string;
  comparison: Comparison;
  saved: Draft;
  editable: boolean;
  onShow: (entry: string) => void;
}

/** The base, the fields to check, the other differences from the base, and what is left out. */
export function ProposalPanel(props: ProposalPanelProps) {
  const { editionId, comparison, saved, editable, onShow } = props;
  const { data, error } = useQuery(proposalQuery(editionId));
  const entries = useEntries(saved);
  if (!data) return error ? <ErrorNotice error={error} /> : <Spinner />;
  if (!data.base) return <p>No source record can be the base. Add one, or bring one back.</p>;

  function section(title: string, listed: Entry[]) {
    if (listed.length === 0) return null;
    return (
      <section aria-label={title}>
        <h3>
          {title} ({listed.length})
        </h3>
        <ul>
          {listed.map((entry) => {
            const given = givenOf(entry, comparison.rows, comparison.columns);
            return (
              <li key={entry.id} className={styles.item}>
                <div>
                  <FieldLine content={entry} beside={given} />
                  <ProposalNote entry={entry} given={given} />
                </div>
                <Button
                  small
                  aria-label={`Go to ${tagOf(entry.field)}`}
                  onClick={() => onShow(entry.id)}
                >
                  Go to
                </Button>
              </li>
            );
          })}
        </ul>
      </section>
    );
  }

  const doubtful = entries.filter(isDoubtful);
  return (
    <div className={styles.panel}>
      <section aria-label="The base">
        <h3>
          The base is <bdi>{data.base.source}</bdi>
        </h3>
        <p>{data.base.reason}</p>
        {editable && <p className="quiet">To choose another, open the verdict of its column.</p>}
      </section>
      {section("To check", doubtful)}
      {section(
        doubtful.length > 0 ? "Other differences from the base" : "Differences from the base",
        entries.filter((entry) => differsFromBase(entry) && !isDoubtful(entry)),
      )}
      <LeftOut
        fields={data.leftOut}
        comparison={comparison}
        entries={entries}
        editable={editable}
      />
    </div>
  );
}
