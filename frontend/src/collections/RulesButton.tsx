import { useMutation, useQueryClient } from "@tanstack/react-query";
import { BookOpen } from "lucide-react";
import { useState } from "react";
import { api, unwrap } from "../api/client";
import type { Collection } from "../api/types";
import { RecipeFields } from "../recipes/RecipeFields";
import { useRights } from "../session/session";
import { Button } from "../ui/Button";
import { Dialog, DialogActions } from "../ui/Dialog";
import { Form } from "../ui/Form";
import { ErrorNotice } from "../ui/Notice";
import { collectionQuery } from "./queries";

/** Says which rules a collection follows, and lets a cataloguer choose others. */
export function RulesButton({ collection }: { collection: Collection }) {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button icon={BookOpen} disabled={!useRights().mayMakeRules} onClick={() => setOpen(true)}>
        Recipe: {collection.recipe || "none"}
      </Button>
      {open && <RulesDialog collection={collection} onClose={() => setOpen(false)} />}
    </>
  );
}

function RulesDialog({ collection, onClose }: { collection: Collection; onClose: () => void }) {
  const client = useQueryClient();
  const params = { path: { id: collection.id } };
  const [body, setBody] = useState({ recipe: collection.recipe, options: collection.options });
  const save = useMutation({
    mutationFn: () => unwrap(api.PUT("/collections/{id}/recipe", { params, body })),
    onSuccess: (saved) => {
      client.setQueryData(collectionQuery(collection.id).queryKey, saved);
      onClose();
    },
  });
  return (
    <Dialog title="The collection's rules" onClose={onClose}>
      <Form onSubmit={save.mutate}>
        <p>The recipe changes each record as it is exported. The editions stay as they are.</p>
        <RecipeFields none="None" value={body} onChange={setBody} />
        <ErrorNotice error={save.error} />
        <DialogActions>
          <Button onClick={onClose}>Cancel</Button>
          <Button type="submit" variant="primary" disabled={save.isPending}>
            Save
          </Button>
        </DialogActions>
      </Form>
    </Dialog>
  );
}
