import { useState } from "react";
import { api, unwrap } from "../api/client";
import { Button } from "../ui/Button";
import { Form, TextField } from "../ui/Form";
import { ErrorNotice } from "../ui/Notice";
import { useSignIn } from "./session";

export function SignInForm({ initialName = "" }: { initialName?: string }) {
  const [name, setName] = useState(initialName);
  const [password, setPassword] = useState("");
  const signIn = useSignIn(() => unwrap(api.POST("/session", { body: { name, password } })));

  return (
    <Form onSubmit={() => signIn.mutate()}>
      <TextField
        label="User name"
        autoComplete="username"
        autoFocus
        required
        value={name}
        onChange={setName}
      />
      <TextField
        label="Password"
        type="password"
        autoComplete="current-password"
        required
        value={password}
        onChange={setPassword}
      />
      <ErrorNotice error={signIn.error} />
      <Button type="submit" variant="primary" disabled={signIn.isPending}>
        Sign in
      </Button>
    </Form>
  );
}
