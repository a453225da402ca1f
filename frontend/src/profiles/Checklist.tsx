import { useQuery } from "@tanstack/react-query";
import { useState } from "react";
import type { ElementStatus } from "../api/types";
import { SelectField } from "../ui/Form";
import { LoadFailed, Loading } from "../ui/Placeholder";
import { ElementItem } from "./ElementItem";
import styles from "./Profiles.module.css";
import { checklistQuery, useProfilesOf } from "./queries";

interface ChecklistProps {
  editionId: string;
  editable: boolean;
}

/** The elements of an edition's profile, with what is still to do first. */
export function Checklist(props: ChecklistProps) {
  const names = useProfilesOf(props.editionId);
  const [chosen, choose] = useState("");
  const profile = names.find((name) => name === chosen) ?? names[0] ?? "";
  const { data, error, refetch } = useQuery(checklistQuery(props.editionId, profile));
  return (
    <>
      {names.length > 1 ? (
        <SelectField
          label="Of its collections' profiles, show"
          options={names.map((value) => ({ value, label: value }))}
          value={profile}
          onChange={choose}
        />
      ) : (
        <p className="quiet">
          What {profile || "a profile"} asks for. Typed values go into Dublin Core, not into MARC.
        </p>
      )}
      {data ? (
        <Groups key={profile} {...props} profile={data.profile} elements={data.elements} />
      ) : error ? (
        <LoadFailed what="the profile" error={error} onRetry={refetch} />
      ) : (
        <Loading what="the profile" />
      )}
    </>
  );
}

const groups: [string, ElementStatus["status"][]][] = [
  ["To fill in", ["missing", "wrong"]],
  ["Do these apply?", ["question"]],
  ["Done", ["filled", "not-applicable"]],
  ["Recommended", ["advised"]],
  ["Optional", ["empty"]],
];

function Groups(props: ChecklistProps & { profile: string; elements: ElementStatus[] }) {
  const { editionId, editable, profile, elements } = props;
  // An element stays where it was when the panel opened, so that it does not move while being edited.
  const [opened] = useState(() => new Map(elements.map(({ name, status }) => [name, status])));
  return groups.map(([title, statuses]) => {
    const members = elements.filter((e) => statuses.includes(opened.get(e.name) ?? e.status));
    return (
      members.length > 0 && (
        <section key={title} className={styles.group}>
          <h3>{title}</h3>
          {members.map((elementStatus) => (
            <ElementItem
              key={elementStatus.name}
              slot={{ id: editionId, profile, element: elementStatus.name }}
              elementStatus={elementStatus}
              editable={editable}
            />
          ))}
        </section>
      )
    );
  });
}
