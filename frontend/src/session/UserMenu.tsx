import { CircleUser, LogOut } from "lucide-react";
import { Button } from "../ui/Button";
import { Menu, MenuItem } from "../ui/Menu";
import { ErrorNotice } from "../ui/Notice";
import { useSignOut, useUser } from "./session";

export function UserMenu() {
  const user = useUser();
  const signOut = useSignOut();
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
        <MenuItem icon={LogOut} hint={`Role: ${user.role}`} onSelect={() => signOut.mutate()}>
          Sign out
        </MenuItem>
      </Menu>
    </>
  );
}
