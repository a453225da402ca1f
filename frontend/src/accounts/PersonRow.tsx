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
import { DisableDialog, ResetDialog, StepDownDialog, TokensDialog } from "./PersonDialogs";
import { useChangePerson } from "./queries";
import { roleLabel, roles } from "./roles";

export function PersonRow({ person }: { person: User }) {
  const isMe = useUser().id === person.id;
  const change = useChangePerson(person);
  const [open, setOpen] = useState<"reset" | "disable" | "tokens">();
  const [lesserRole, setLesserRole] = useState<User["role"]>();
  const role = roleLabel(person.role);
  const dialog = { person, onClose: () => setOpen(undefined) };

  function choose(role: User["role"]) {
    if (isMe && role !== person.role) setLesserRole(role);
    else change.mutate({ role });
  }

  return (
    <>
      <tr>
        <th scope="row">
          <bdi>{person.name}</bdi> {isMe && <Badge>You</Badge>}{" "}
          {person.signOn && <Badge>Single sign-on</Badge>}
        </th>
        <td>
          {person.signOn ? (
            <>
              {role} <span className="quiet">by group</span>
            </>
          ) : (
            <Menu
              trigger={
                <Button small aria-label={`Role of ${person.name}: ${role}`}>
                  {role}
                  <ChevronDown />
                </Button>
              }
            >
              <MenuChoice options={roles} value={person.role} onChange={choose} />
            </Menu>
          )}
        </td>
        <td>{person.disabled ? <Badge tone="caution">Disabled</Badge> : "Enabled"}</td>
        <td>
          {/* Resetting or disabling one's own account would lock its owner out. */}
          {isMe ? (
            <Link to="/account">Your account</Link>
          ) : (
            <div className={styles.actions}>
              <Button small disabled={person.disabled} onClick={() => setOpen("tokens")}>
                Tokens
              </Button>
              <Button
                small
                onClick={() =>
                  person.disabled ? change.mutate({ disabled: false }) : setOpen("disable")
                }
              >
                {person.disabled ? "Enable" : "Disable"}
              </Button>
              {!person.signOn && (
                <Button small disabled={person.disabled} onClick={() => setOpen("reset")}>
                  Reset password
                </Button>
              )}
            </div>
          )}
          {open === "reset" && <ResetDialog {...dialog} />}
          {open === "disable" && <DisableDialog {...dialog} />}
          {open === "tokens" && <TokensDialog {...dialog} />}
          {lesserRole && (
            <StepDownDialog
              person={person}
              role={lesserRole}
              onClose={() => setLesserRole(undefined)}
            />
          )}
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
