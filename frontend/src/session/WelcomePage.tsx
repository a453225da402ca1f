import { useState } from "react";
import { api, unwrap } from "../api/client";
import { TextField } from "../ui/Form";
import { SignInLayout } from "./SignInLayout";
import { NewPasswordForm } from "./NewPasswordForm";

export function WelcomePage() {
  const [name, setName] = useState("");
  return (
    <SignInLayout title="Welcome">
      <p className="quiet">Make the first account. It will administer this installation.</p>
      <NewPasswordForm
        action="Create the account"
        next="/setup"
        request={(body) => unwrap(api.POST("/session/welcome", { body: { ...body, name } }))}
      >
        <TextField
          label="User name"
          hint="Shown beside the fields you choose."
          autoComplete="username"
          autoFocus
          required
          value={name}
          onChange={setName}
        />
      </NewPasswordForm>
    </SignInLayout>
  );
}
