import { useQuery } from "@tanstack/react-query";
import { Button, LinkButton } from "../ui/Button";
import { ErrorNotice } from "../ui/Notice";
import { signOnQuery, useBeginSignOn } from "./signOn";

/** Offers single sign-on, where it is set up. */
export function SignOnButton() {
  const offer = useQuery(signOnQuery).data;
  const begin = useBeginSignOn();
  if (!offer?.enabled) return null;
  return (
    <>
      <Button variant="primary" disabled={begin.isPending} onClick={() => begin.mutate()}>
        Sign in with {offer.label}
      </Button>
      <ErrorNotice error={begin.error} />
      <p className="quiet">Or, if you have a password for marcgrid:</p>
    </>
  );
}

/** Leaving for the provider would lose unsaved work. This tab finds the new sign-in when it is shown again. */
export function SignOnInNewTab() {
  return (
    <>
      <p>Sign in from a new tab, then come back to this one.</p>
      <LinkButton variant="primary" href="/" target="_blank">
        Open a new tab
      </LinkButton>
    </>
  );
}
