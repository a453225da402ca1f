import { useQuery } from "@tanstack/react-query";
import { useEffect } from "react";
import { useSearchParams } from "react-router";
import { LinkButton } from "../ui/Button";
import { ErrorNotice, Notice } from "../ui/Notice";
import { SignInLayout } from "./SignInLayout";
import { finishSignOnQuery, returnAddress } from "./signOn";

/** Where the provider sends a person back. */
export function SignOnPage() {
  const [answer] = useSearchParams();
  const { isSuccess, error } = useQuery(finishSignOnQuery(answer));
  useEffect(() => {
    if (isSuccess) window.location.replace(returnAddress());
  }, [isSuccess]);

  return error ? (
    <SignInLayout title="You were not signed in">
      <ErrorNotice error={error} />
      <LinkButton href={returnAddress()}>Back to sign-in</LinkButton>
    </SignInLayout>
  ) : (
    <SignInLayout title="Sign in">
      <Notice tone="busy">Signing you in…</Notice>
    </SignInLayout>
  );
}
