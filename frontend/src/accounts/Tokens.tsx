import { useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { Button } from "../ui/Button";
import { Form, TextField } from "../ui/Form";
import { ErrorNotice } from "../ui/Notice";
import { LoadFailed, Loading } from "../ui/Placeholder";
import { Table } from "../ui/Table";
import { formatTime } from "../ui/wording";
import styles from "./Accounts.module.css";
import { ConfirmDialog } from "../ui/ConfirmDialog";
import { type Token, tokensQuery, useCreateToken, useRevokeToken } from "./queries";
import { SecretDialog } from "./SecretDialog";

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

function TokenList() {
  const list = useQuery(tokensQuery);
  if (list.isPending) return <Loading what="your tokens" />;
  if (list.isError)
    return <LoadFailed what="your tokens" error={list.error} onRetry={list.refetch} />;
  if (list.data.items.length === 0) return <p className="quiet">You have no tokens.</p>;
  return (
    <Table label="API tokens" heads={["For", "Created", "Actions"]}>
      {list.data.items.map((token) => (
        <TokenRow key={token.id} token={token} />
      ))}
    </Table>
  );
}

function TokenRow({ token }: { token: Token }) {
  const [asking, setAsking] = useState(false);
  const revoke = useRevokeToken(token);
  return (
    <tr>
      <th scope="row">
        <bdi>{token.label}</bdi>
      </th>
      <td>
        <time dateTime={token.createdAt}>{formatTime(token.createdAt)}</time>
      </td>
      <td>
        <Button small onClick={() => setAsking(true)}>
          Revoke
        </Button>
        {asking && (
          <ConfirmDialog action="Revoke token" request={revoke} onClose={() => setAsking(false)}>
            Whatever uses the token{" "}
            <strong>
              <bdi>{token.label}</bdi>
            </strong>{" "}
            stops working at once.
          </ConfirmDialog>
        )}
      </td>
    </tr>
  );
}
