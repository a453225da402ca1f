import { api, unwrap } from "../api/client";
import { SignInLayout } from "./SignInLayout";
import { NewPasswordForm } from "./NewPasswordForm";

export function PasswordPage() {
  return (
    <SignInLayout title="Choose your password">
      <NewPasswordForm
        action="Save and sign in"
        request={(body) => unwrap(api.POST("/session/password", { body }))}
      />
    </SignInLayout>
  );
}
