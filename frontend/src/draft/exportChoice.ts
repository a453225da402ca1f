import { useState } from "react";
import type { RecipeChoice } from "../recipes/recipes";

export interface ExportChoice extends RecipeChoice {
  format: string;
  unicode: string;
  profile: string;
  withoutItems: boolean;
}

/** How an export is to be written, as fields to fill and as a query. It starts with the usual rules. */
export function useExportChoice(usual: RecipeChoice & { profile?: string }) {
  const [chosen, setChosen] = useState<Partial<ExportChoice>>({});
  const {
    format = "marcxml",
    unicode = "",
    recipe = usual.recipe,
    options = usual.options,
    profile = usual.profile ?? "",
    withoutItems = false,
  } = chosen;
  return {
    value: { format, unicode, recipe, options, profile, withoutItems },
    onChange: (part: Partial<ExportChoice>) => setChosen({ ...chosen, ...part }),
    query: {
      format,
      unicode,
      recipe: recipe || "none",
      option: options,
      profile: profile || "none",
      withoutItems,
    },
  };
}
