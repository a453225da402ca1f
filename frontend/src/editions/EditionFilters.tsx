import { useQuery } from "@tanstack/react-query";
import { collectionsQuery } from "../collections/queries";
import { useAssignees } from "../review/assignees";
import { stateNames, states } from "../review/states";
import { Button } from "../ui/Button";
import { CheckField, SelectField } from "../ui/Form";
import styles from "./EditionFilters.module.css";
import { useNarrowing } from "./narrowing";

export function EditionFilters({ inCollection }: { inCollection: boolean }) {
  const { narrowing, setState, setAssignee, setCollection, setNeedsPerson, clear } = useNarrowing();
  const assignees = useAssignees(narrowing.assignee);
  const collections = useQuery({ ...collectionsQuery, enabled: !inCollection }).data?.items ?? [];
  return (
    <div className={styles.filters} role="group" aria-label="Filters">
      <SelectField
        label="State"
        options={[
          { value: "", label: "Any" },
          ...states.map((state) => ({ value: state, label: stateNames[state] })),
        ]}
        value={narrowing.state ?? ""}
        onChange={setState}
      />
      <SelectField
        label="Assignee"
        options={[{ value: "", label: "Any" }, ...assignees.options]}
        value={narrowing.assignee ?? ""}
        onChange={setAssignee}
      />
      {!inCollection && collections.length > 0 && (
        <SelectField
          label="Collection"
          options={[
            { value: "", label: "Any" },
            ...collections.map(({ id, name }) => ({ value: id, label: name })),
          ]}
          value={narrowing.collection ?? ""}
          onChange={setCollection}
        />
      )}
      <CheckField
        label="Needs a person"
        checked={narrowing.needsPerson ?? false}
        onChange={(checked) => setNeedsPerson(checked ? "true" : undefined)}
      />
      {Object.values(narrowing).some(Boolean) && (
        <Button variant="quiet" small onClick={clear}>
          Clear the filters
        </Button>
      )}
    </div>
  );
}
