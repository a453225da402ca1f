import { SiteBar } from "../app/SiteBar";
import { useUser } from "../session/session";
import { Page } from "../ui/Page";
import { ChangePassword } from "./ChangePassword";
import { roleLabel } from "./roles";
import { Tokens } from "./Tokens";

export function AccountPage() {
  const user = useUser();
  return (
    <>
      <title>Your account – marcgrid</title>
      <SiteBar />
      <Page>
        <header>
          <h1>Your account</h1>
          <p className="quiet">
            Signed in as <bdi>{user.name}</bdi>. Role: {roleLabel(user.role)}.
          </p>
        </header>
        {user.signOn ? (
          <p>You use single sign-on. Your password and your groups are kept by your institution.</p>
        ) : (
          <ChangePassword />
        )}
        <Tokens />
      </Page>
    </>
  );
}
