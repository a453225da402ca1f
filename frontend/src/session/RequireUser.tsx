import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import type { User } from "../api/types";
import { Dialog } from "../ui/Dialog";
import { LoadFailed, Loading } from "../ui/Placeholder";
import { SignInLayout } from "./SignInLayout";
import { sessionQuery, UserContext } from "./session";
import { SignInForm } from "./SignInForm";
import { SignOnButton, SignOnInNewTab } from "./SignOnButton";

/** Shows its children once someone is signed in, at whatever address was asked for. */
export function RequireUser({ children }: { children: ReactNode }) {
  const session = useQuery(sessionQuery);
  // The page stays mounted when a sign-in expires, so that unsaved work survives it.
  const [user, setUser] = useState<User>();
  if (session.data && session.data !== user) setUser(session.data);

  if (user) {
    return (
      <UserContext value={user}>
        {children}
        {session.data === null && (
          <Dialog title="Sign in again">
            <p>Your sign-in has ended. Your work on this page is still here.</p>
            {user.signOn ? <SignOnInNewTab /> : <SignInForm initialName={user.name} />}
          </Dialog>
        )}
      </UserContext>
    );
  }
  if (session.isPending) return <Loading what="marcgrid" />;
  if (session.isError) {
    return <LoadFailed what="marcgrid" error={session.error} onRetry={session.refetch} />;
  }
  return (
    <SignInLayout title="Sign in">
      <SignOnButton />
      <SignInForm />
      <p className="quiet">
        No account yet? Ask your administrator. On a new installation, open the link that{" "}
        <code>marcgrid serve</code> printed.
      </p>
    </SignInLayout>
  );
}
