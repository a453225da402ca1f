import { ChevronDown } from "lucide-react";
import { useState } from "react";
import { Link } from "react-router";
import type { User } from "../api/types";
import { useUser } from "../session/session";
import { Badge } from "../ui/Badge";
import { Button } from "../ui/Button";
import { Menu, MenuChoice } from "../ui/Menu";
import { ErrorNotice } from "../ui/Notice";
import styles from "./Accounts.module.css";
import { ConfirmDialog } from "../ui/ConfirmDialog";
import { InvitationDialog } from "./InvitationDialog";
import { useChangePerson, useResetPassword } from "./queries";
import { roleLabel, roles } from "./roles";

export function PersonRow({ person }: { person: User }) {
  const isMe = useUser().id === person.id;
  const change = useChangePerson(person);
  const [resetting, setResetting] = useState(false);
  const role = roleLabel(person.role);

  return (
    <>
      <tr>
        <th scope="row">
          <bdi>{person.name}</bdi> {isMe && <Badge>You</Badge>}
        </th>
        <td>
          <Menu
            trigger={
              <Button small aria-label={`Role of ${person.name}: ${role}`}>
                {role}
                <ChevronDown />
              </Button>
            }
          >
            <MenuChoice
              options={roles}
              value={person.role}
              onChange={(role) => change.mutate({ role })}
            />
          </Menu>
        </td>
        <td>{person.disabled ? <Badge tone="caution">Disabled</Badge> : "Enabled"}</td>
        <td>
          {/* Resetting or disabling one's own account would lock its owner out. */}
          {isMe ? (
            <Link to="/account">Change your password</Link>
          ) : (
            <div className={styles.actions}>
              <Button small disabled={person.disabled} onClick={() => setResetting(true)}>
                Reset password
              </Button>
              <Button small onClick={() => change.mutate({ disabled: !person.disabled })}>
                {person.disabled ? "Enable" : "Disable"}
              </Button>
            </div>
          )}
          {resetting && <ResetDialog person={person} onClose={() => setResetting(false)} />}
        </td>
      </tr>
      {change.error && (
        <tr>
          <td colSpan={4}>
            <ErrorNotice error={change.error} />
          </td>
        </tr>
      )}
    </>
  );
}

function ResetDialog({ person, onClose }: { person: User; onClose: () => void }) {
  const reset = useResetPassword(person);
  if (reset.data) return <InvitationDialog invitation={reset.data} onClose={onClose} />;
  return (
    <ConfirmDialog action="Reset password" request={reset} onClose={onClose}>
      The password of{" "}
      <strong>
        <bdi>{person.name}</bdi>
      </strong>{" "}
      stops working at once. You get a link to pass on, by which they choose a new one.
    </ConfirmDialog>
  );
}
