import type { Definition, Profile } from "../api/types";
import { Table } from "../ui/Table";
import styles from "./Profiles.module.css";

/** Every element of a profile, those that it inherits included. */
export function Dictionary({ profile }: { profile: Profile }) {
  return (
    // eslint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- it is long, and the keyboard must be able to scroll it
    <section aria-label="The profile's elements" tabIndex={0} className={styles.dictionary}>
      <Table
        label="Elements"
        heads={["Element, and its name in exports", "Obligation", "Comes from"]}
      >
        {profile.elements?.map((element) => (
          <tr key={element.name}>
            <th scope="row" title={element.help}>
              <bdi>{element.name}</bdi>
              <code className="quiet">{element.exportAs}</code>
            </th>
            <td>
              {element.obligation}
              {element.repeatable && ", repeatable"}
            </td>
            <td dir="auto">{sourcesOf(element).join(", ")}</td>
          </tr>
        ))}
      </Table>
    </section>
  );
}

function sourcesOf({ fromMarc, constants, typed }: Definition): string[] {
  const quoted = constants?.map((text) => `“${text}”`) ?? [];
  return [...quoted, ...(fromMarc ? ["MARC"] : []), ...(typed ? ["typed"] : [])];
}
