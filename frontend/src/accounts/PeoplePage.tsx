import { useQuery } from "@tanstack/react-query";
import { UserPlus } from "lucide-react";
import { useState } from "react";
import { Link } from "react-router";
import { SiteBar } from "../app/SiteBar";
import { useUser } from "../session/session";
import { Button } from "../ui/Button";
import { Page } from "../ui/Page";
import { LoadFailed, Loading, Placeholder } from "../ui/Placeholder";
import { Table } from "../ui/Table";
import styles from "./Accounts.module.css";
import { AddPersonDialog } from "./AddPersonDialog";
import { PersonRow } from "./PersonRow";
import { peopleQuery } from "./queries";
import { RoleGuide } from "./RoleGuide";

export function PeoplePage() {
  const isAdmin = useUser().role === "admin";
  const [adding, setAdding] = useState(false);
  return (
    <>
      <title>People – marcgrid</title>
      <SiteBar />
      <Page>
        <header className={styles.head}>
          <h1>People</h1>
          {isAdmin && (
            <Button variant="primary" icon={UserPlus} onClick={() => setAdding(true)}>
              Add a person
            </Button>
          )}
        </header>
        {isAdmin ? (
          <PeopleList />
        ) : (
          <Placeholder title="Only admins manage people">
            <p>
              Ask an admin to add someone or change a role. Your own password and tokens are in{" "}
              <Link to="/account">your account</Link>.
            </p>
          </Placeholder>
        )}
        {adding && <AddPersonDialog onClose={() => setAdding(false)} />}
      </Page>
    </>
  );
}

function PeopleList() {
  const list = useQuery(peopleQuery);
  if (list.isPending) return <Loading what="the people" />;
  // A failed refresh keeps the rows, since one may be showing a link that is given only once.
  if (list.isLoadingError)
    return <LoadFailed what="the people" error={list.error} onRetry={list.refetch} />;
  return (
    <>
      <Table label="People" heads={["User name", "Role", "Account", "Actions"]}>
        {list.data.items.map((person) => (
          <PersonRow key={person.id} person={person} />
        ))}
      </Table>
      <RoleGuide />
    </>
  );
}
