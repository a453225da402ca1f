import { useMutation, useQuery, useQueryClient } from "@tanstack/react-query";
import { useState } from "react";
import { Link } from "react-router";
import { api, unwrap } from "../api/client";
import type { Edition } from "../api/types";
import { Dialog } from "../ui/Dialog";
import { CheckField, Form } from "../ui/Form";
import { ErrorNotice } from "../ui/Notice";
import { SubmitActions } from "../ui/SubmitActions";
import { collectionsOfQuery, collectionsQuery } from "./queries";

const route = "/collections/{id}/editions/{edition}";

/** Puts an edition into collections, and takes it out. */
export function MembershipDialog({ edition, onClose }: { edition: Edition; onClose: () => void }) {
  const client = useQueryClient();
  const all = useQuery(collectionsQuery);
  const own = useQuery(collectionsOfQuery(edition.id));
  const [changes, setChanges] = useState<Record<string, boolean>>({});
  const save = useMutation({
    mutationFn: async () => {
      for (const [id, within] of Object.entries(changes)) {
        const request = { params: { path: { id, edition: edition.id } } };
        await unwrap(within ? api.PUT(route, request) : api.DELETE(route, request));
      }
    },
    onSuccess: onClose,
    // Lists, counts and the edition's profile all depend on it.
    onSettled: () => void client.invalidateQueries(),
  });
  return (
    <Dialog title="The edition's collections" onClose={onClose}>
      <Form onSubmit={save.mutate}>
        {own.data &&
          all.data?.items.map(({ id, name, profile }) => (
            <CheckField
              key={id}
              label={profile ? `${name} (profile ${profile})` : name}
              checked={changes[id] ?? own.data.items.some((collection) => collection.id === id)}
              onChange={(within) => setChanges({ ...changes, [id]: within })}
            />
          ))}
        {all.data?.items.length === 0 && (
          <p>
            There are none yet. Make one on the <Link to="/collections">Collections</Link> page.
          </p>
        )}
        <ErrorNotice error={save.error ?? all.error ?? own.error} />
        <SubmitActions action="Save" pending={save.isPending} onCancel={onClose} />
      </Form>
    </Dialog>
  );
}
