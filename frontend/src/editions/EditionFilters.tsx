import { useQuery } from "@tanstack/react-query";
import { collectionsQuery } from "../collections/queries";
import { LacksField } from "../profiles/LacksField";
import { useAssignees } from "../review/assignees";
import { stateNames, states } from "../review/states";
import { Button } from "../ui/Button";
import { CheckField, SelectField } from "../ui/Form";
import styles from "./EditionFilters.module.css";
import { isNarrowed, useListFilters } from "./listFilters";

const cleared = { state: "", assignee: "", collection: "", lacks: "", needsPerson: false, changedSinceApproval: false };

export function EditionFilters({ collection }: { collection?: string }) {
  const inCollection = collection !== undefined;
  const [filters, change] = useListFilters();
  const assignees = useAssignees(filters.assignee);
  const collections = useQuery({ ...collectionsQuery, enabled: !inCollection }).data?.items ?? [];
  return (
    <div className={styles.filters} role="group" aria-label="Filters">
      <SelectField
        label="State"
        options={[
          { value: "", label: "Any" },
          ...states.map((state) => ({ value: state, label: stateNames[state] })),
        ]}
        value={filters.state ?? ""}
        onChange={(state) => change({ state })}
      />
      <SelectField
        label="Assignee"
        options={[{ value: "", label: "Any" }, ...assignees.options]}
        value={filters.assignee ?? ""}
        onChange={(assignee) => change({ assignee })}
      />
      {!inCollection && collections.length > 0 && (
        <SelectField
          label="Collection"
          options={[
            { value: "", label: "Any" },
            ...collections.map(({ id, name }) => ({ value: id, label: name })),
          ]}
          value={filters.collection ?? ""}
          onChange={(collection) => change({ collection })}
        />
      )}
      {inCollection && (
        <LacksField
          collection={collection}
          value={filters.lacks ?? ""}
          onChange={(lacks) => change({ lacks })}
        />
      )}
      <CheckField
        label="Needs a person"
        checked={filters.needsPerson ?? false}
        onChange={(needsPerson) => change({ needsPerson })}
      />
      <CheckField
        label="Changed since approval"
        checked={filters.changedSinceApproval ?? false}
        onChange={(changedSinceApproval) => change({ changedSinceApproval })}
      />
      {isNarrowed({ ...filters, q: "" }) && (
        <Button variant="quiet" small onClick={() => change(cleared)}>
          Clear the filters
        </Button>
      )}
    </div>
  );
}
