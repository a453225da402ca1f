import { useState } from "react";
import { api, unwrap } from "../api/client";
import { useSignIn, useUser } from "../session/session";
import { Button } from "../ui/Button";
import { Form, TextField } from "../ui/Form";
import { ErrorNotice, Notice } from "../ui/Notice";
import styles from "./Accounts.module.css";

const blank = { current: "", password: "", again: "" };

export function ChangePassword() {
  const { name } = useUser();
  const [typed, setTyped] = useState(blank);
  const { again, ...body } = typed;
  const change = useSignIn(async () => {
    if (again !== body.password)
      throw new Error("The two new passwords differ. Type the same one in both boxes.");
    return unwrap(api.POST("/account/password", { body }));
  });

  const field = (key: keyof typeof blank) => ({
    type: "password",
    required: true,
    value: typed[key],
    onChange: (value: string) => setTyped({ ...typed, [key]: value }),
  });

  return (
    <section className={styles.section}>
      <h2>Password</h2>
      <Form
        className={styles.narrow}
        onSubmit={() => change.mutate(undefined, { onSuccess: () => setTyped(blank) })}
      >
        {/* Tells a password manager which entry to update. */}
        <input hidden readOnly autoComplete="username" value={name} />
        <TextField label="Present password" autoComplete="current-password" {...field("current")} />
        <TextField
          label="New password"
          hint="10 characters or more."
          autoComplete="new-password"
          {...field("password")}
        />
        <TextField label="New password again" autoComplete="new-password" {...field("again")} />
        <ErrorNotice error={change.error} />
        {change.isSuccess && (
          <Notice>Your password is changed. Your other browsers are signed out.</Notice>
        )}
        <Button type="submit" disabled={change.isPending}>
          Change password
        </Button>
      </Form>
    </section>
  );
}
