import { useState } from "react";
import { Button } from "../ui/Button";
import { Form, TextField } from "../ui/Form";
import { ErrorNotice } from "../ui/Notice";
import styles from "./Accounts.module.css";
import { useCreateToken } from "./queries";
import { SecretDialog } from "./SecretDialog";
import { TokenList } from "./TokenList";

export function Tokens() {
  const [label, setLabel] = useState("");
  const create = useCreateToken();
  return (
    <section className={styles.section}>
      <h2>API tokens</h2>
      <p className="quiet">
        A token lets a script work in your name, with your role, until you revoke it.
      </p>
      <Form
        className={styles.inline}
        onSubmit={() => create.mutate(label, { onSuccess: () => setLabel("") })}
      >
        <TextField
          label="What the token is for"
          required
          maxLength={100}
          pattern=".*\S.*"
          title="A few words that name the script."
          value={label}
          onChange={setLabel}
        />
        <Button type="submit" disabled={create.isPending}>
          Create token
        </Button>
      </Form>
      <ErrorNotice error={create.error} />
      <TokenList />
      {create.data && (
        <SecretDialog
          title="Your new token"
          label="Token"
          secret={create.data.token}
          onClose={create.reset}
        >
          Keep this token as safe as your password.
        </SecretDialog>
      )}
    </section>
  );
}
