import { CircleUser, KeyRound, LogOut, Settings, Users } from "lucide-react";
import { useNavigate } from "react-router";
import { Button } from "../ui/Button";
import { Menu, MenuItem, MenuSeparator } from "../ui/Menu";
import { ErrorNotice } from "../ui/Notice";
import { useSignOut, useUser } from "./session";

export function UserMenu() {
  const user = useUser();
  const signOut = useSignOut();
  const navigate = useNavigate();
  return (
    <>
      <ErrorNotice error={signOut.error} />
      <Menu
        trigger={
          <Button variant="quiet" icon={CircleUser}>
            <bdi>{user.name}</bdi>
          </Button>
        }
      >
        <MenuItem icon={KeyRound} onSelect={() => void navigate("/account")}>
          Your account
        </MenuItem>
        {user.role === "admin" && (
          <MenuItem icon={Users} onSelect={() => void navigate("/people")}>
            People
          </MenuItem>
        )}
        {user.role === "admin" && (
          <MenuItem icon={Settings} onSelect={() => void navigate("/settings")}>
            Settings
          </MenuItem>
        )}
        <MenuSeparator />
        <MenuItem icon={LogOut} hint={`Role: ${user.role}`} onSelect={() => signOut.mutate()}>
          Sign out
        </MenuItem>
      </Menu>
    </>
  );
}
