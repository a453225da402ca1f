import { useInfiniteQuery } from "@tanstack/react-query";
import { useState } from "react";
import { useDebounce } from "use-debounce";
import type { Op, Recipe } from "../api/types";
import { usePreview } from "../draft/preview";
import { PreviewOf } from "../draft/PreviewOf";
import { editionListQuery } from "../editions/queries";
import { useRights } from "../session/session";
import { useSessionStorage } from "../session/useSessionStorage";
import { SelectField, TextField } from "../ui/Form";
import { ErrorNotice, Notice } from "../ui/Notice";
import { OptionFields } from "./RecipeFields";

/** Tries a recipe on an edition's record, and changes nothing. */
export function RecipeTrial({ recipe }: { recipe: Recipe }) {
  // Stored, because this component unmounts whenever the recipe has a mistake.
  const [trial = { words: "", id: "" }, setTrial] = useSessionStorage<{
    words: string;
    id: string;
  }>("trial");
  const [options, setOptions] = useState<string[]>([]);
  const [q] = useDebounce(trial.words, 200);
  const found = useInfiniteQuery(editionListQuery({ q, deleted: false })).data?.pages[0]?.items;
  const editions = found?.filter(({ fields }) => fields > 0) ?? [];
  const edition = editions.find(({ id }) => id === trial.id) ?? editions[0];
  // A recipe on disk is sent by name, because one sent as text may not run a stylesheet.
  const op: Op = {
    op: "recipe",
    ...(recipe.origin === "disk" ? { recipe: recipe.name } : { text: recipe.text }),
    options: options.filter((o) => recipe.options?.some(({ name }) => o.startsWith(`${name}=`))),
  };
  if (!useRights().mayEdit) return <p>{recipe.description}</p>;
  return (
    <>
      <TextField
        label="Find an edition to try it on"
        type="search"
        value={trial.words}
        onChange={(words) => setTrial({ ...trial, words })}
      />
      {edition ? (
        <>
          <SelectField
            label="Edition"
            options={editions.map(({ id, name }) => ({ value: id, label: name }))}
            value={edition.id}
            onChange={(id) => setTrial({ ...trial, id })}
          />
          <OptionFields recipe={recipe} value={options} onChange={setOptions} />
          <Result editionId={edition.id} op={op} />
        </>
      ) : (
        found && <Notice>The recipe has no mistakes. No edition with a record was found.</Notice>
      )}
    </>
  );
}

function Result({ editionId, op }: { editionId: string; op: Op }) {
  const { preview, error } = usePreview(editionId, op);
  return preview ? <PreviewOf preview={preview} /> : <ErrorNotice error={error} />;
}
