import { api, unwrap } from "../api/client";
import { Doorway } from "./Doorway";
import { NewPasswordForm } from "./NewPasswordForm";

export function PasswordPage() {
  return (
    <Doorway title="Choose your password">
      <NewPasswordForm
        action="Save and sign in"
        request={(body) => unwrap(api.POST("/session/password", { body }))}
      />
    </Doorway>
  );
}
