import { useState } from "react";
import { useCollectionRecipe } from "../collections/queries";
import { PreviewDialog } from "../draft/PreviewDialog";
import { RecipeFields } from "./RecipeFields";
import type { RecipeChoice } from "./recipes";

export function ApplyRecipeDialog(props: { editionId: string; onClose: () => void }) {
  const usual = useCollectionRecipe(props.editionId);
  const [choice = usual, setChoice] = useState<RecipeChoice>();
  return (
    <PreviewDialog
      title="Apply a recipe"
      op={choice.recipe ? { op: "recipe", ...choice } : undefined}
      {...props}
    >
      <RecipeFields none="Choose one…" value={choice} onChange={setChoice} />
    </PreviewDialog>
  );
}
