import { type ReactNode, useState } from "react";
import { useLocation, useNavigate } from "react-router";
import type { User } from "../api/types";
import { Button } from "../ui/Button";
import { Form, TextField } from "../ui/Form";
import { ErrorNotice, Notice } from "../ui/Notice";
import { useSignIn } from "./session";

const shortestPassword = 10;

interface NewPasswordFormProps {
  action: string;
  request: (body: { token: string; password: string }) => Promise<User>;
  /** The page that follows. */
  next?: string;
  children?: ReactNode;
}

/** Redeems a one-time link. Its token follows the #, which keeps it out of server logs. */
export function NewPasswordForm({ action, request, next = "/", children }: NewPasswordFormProps) {
  const token = useLocation().hash.slice(1);
  const navigate = useNavigate();
  const [password, setPassword] = useState("");
  const signIn = useSignIn(() => request({ token, password }));

  if (!token) {
    return (
      <Notice tone="error">This link is cut short. Copy all of it, with what follows the #.</Notice>
    );
  }
  const enter = () => void navigate(next, { replace: true });
  return (
    <Form onSubmit={() => signIn.mutate(undefined, { onSuccess: enter })}>
      {children}
      <TextField
        label="Password"
        hint={`${shortestPassword} characters or more.`}
        type="password"
        autoComplete="new-password"
        required
        minLength={shortestPassword}
        value={password}
        onChange={setPassword}
      />
      <ErrorNotice error={signIn.error} />
      <Button type="submit" variant="primary" disabled={signIn.isPending}>
        {action}
      </Button>
    </Form>
  );
}
