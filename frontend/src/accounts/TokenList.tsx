import { useQuery } from "@tanstack/react-query";
import { useState } from "react";
import type { User } from "../api/types";
import { Button } from "../ui/Button";
import { ConfirmDialog } from "../ui/ConfirmDialog";
import { LoadFailed, Loading } from "../ui/Placeholder";
import { Table } from "../ui/Table";
import { formatTime } from "../ui/wording";
import { type Token, tokensQuery, useRevokeToken } from "./queries";

/** A person's tokens, for an admin; without a person, one's own. */
export function TokenList({ owner }: { owner?: User }) {
  const list = useQuery(tokensQuery(owner));
  if (list.isPending) return <Loading what="the tokens" />;
  if (list.isError)
    return <LoadFailed what="the tokens" error={list.error} onRetry={list.refetch} />;
  if (list.data.items.length === 0)
    return <p className="quiet">{owner ? "They" : "You"} have no tokens.</p>;
  return (
    <Table label="API tokens" heads={["For", "Created", "Actions"]}>
      {list.data.items.map((token) => (
        <TokenRow key={token.id} token={token} owner={owner} />
      ))}
    </Table>
  );
}

function TokenRow({ token, owner }: { token: Token; owner?: User }) {
  const [asking, setAsking] = useState(false);
  const revoke = useRevokeToken(token, owner);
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
