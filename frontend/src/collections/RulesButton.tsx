import { useMutation, useQueryClient } from "@tanstack/react-query";
import { BookOpen } from "lucide-react";
import { useState } from "react";
import { api, unwrap } from "../api/client";
import type { Collection } from "../api/types";
import { ProfileField } from "../profiles/ProfileField";
import { RecipeFields } from "../recipes/RecipeFields";
import { useRights } from "../session/session";
import { Button } from "../ui/Button";
import { Dialog } from "../ui/Dialog";
import { Form } from "../ui/Form";
import { ErrorNotice } from "../ui/Notice";
import { SubmitActions } from "../ui/SubmitActions";

/** Says which rules a collection follows, and lets a cataloguer choose others. */
export function RulesButton({ collection }: { collection: Collection }) {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button icon={BookOpen} disabled={!useRights().mayMakeRules} onClick={() => setOpen(true)}>
        Recipe: {collection.recipe || "none"} · Profile: {collection.profile || "none"}
      </Button>
      {open && <RulesDialog collection={collection} onClose={() => setOpen(false)} />}
    </>
  );
}

function RulesDialog({ collection, onClose }: { collection: Collection; onClose: () => void }) {
  const client = useQueryClient();
  const params = { path: { id: collection.id } };
  const [body, setBody] = useState({ recipe: collection.recipe, options: collection.options });
  const [profile, setProfile] = useState(collection.profile);
  const save = useMutation({
    mutationFn: async () => {
      await unwrap(api.PUT("/collections/{id}/recipe", { params, body }));
      await unwrap(api.PUT("/collections/{id}/profile", { params, body: { profile } }));
    },
    onSuccess: onClose,
    // The rules show on the pages of its editions too.
    onSettled: () => void client.invalidateQueries(),
  });
  return (
    <Dialog title="The collection's rules" onClose={onClose}>
      <Form onSubmit={save.mutate}>
        <p>The recipe changes each record as it is exported. The editions stay as they are.</p>
        <RecipeFields none="None" headings={collection.headings} value={body} onChange={setBody} />
        <p>The profile says what each edition still lacks, and shapes the Dublin Core exports.</p>
        <ProfileField value={profile} onChange={setProfile} />
        <ErrorNotice error={save.error} />
        <SubmitActions action="Save" pending={save.isPending} onCancel={onClose} />
      </Form>
    </Dialog>
  );
}
