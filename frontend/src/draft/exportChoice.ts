import { useState } from "react";
import type { RecipeChoice } from "../recipes/recipes";

export interface ExportChoice extends RecipeChoice {
  format: string;
  unicode: string;
}

/** How an export is to be written, as fields to fill and as a query. Until someone chooses a recipe it is the usual one. */
export function useExportChoice(usual: RecipeChoice) {
  const [chosen, setChosen] = useState<Partial<ExportChoice>>({});
  const {
    format = "marcxml",
    unicode = "",
    recipe = usual.recipe,
    options = usual.options,
  } = chosen;
  return {
    value: { format, unicode, recipe, options },
    onChange: (part: Partial<ExportChoice>) => setChosen({ ...chosen, ...part }),
    query: { format, unicode, recipe: recipe || "none", option: options },
  };
}
