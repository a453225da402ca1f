import { skipToken, useQuery } from "@tanstack/react-query";
import { useLocation } from "react-router";
import { api, unwrap } from "../api/client";
import { TextField } from "../ui/Form";
import { ErrorNotice } from "../ui/Notice";
import { Loading } from "../ui/Placeholder";
import { SignInLayout } from "./SignInLayout";
import { NewPasswordForm } from "./NewPasswordForm";

export function PasswordPage() {
  const token = useLocation().hash.slice(1);
  const invited = useQuery({
    queryKey: ["invited", token],
    queryFn: token
      ? () => unwrap(api.POST("/session/password/check", { body: { token } }))
      : skipToken,
    staleTime: "static", // asked again after its use, the link would be refused
    gcTime: 0,
  });
  return (
    <SignInLayout title="Choose your password">
      <ErrorNotice error={invited.error} />
      {invited.isLoading && <Loading what="your account" />}
      {(invited.data !== undefined || !token) && (
        <NewPasswordForm
          action="Save and sign in"
          request={(body) => unwrap(api.POST("/session/password", { body }))}
        >
          <TextField
            label="User name"
            hint="You sign in with this name."
            autoComplete="username"
            readOnly
            value={invited.data?.name ?? ""}
            onChange={() => undefined}
          />
        </NewPasswordForm>
      )}
    </SignInLayout>
  );
}
