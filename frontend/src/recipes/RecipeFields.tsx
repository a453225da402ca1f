import type { Recipe } from "../api/types";
import { useRulebooks } from "../rulebooks/kind";
import { SelectField, TextField } from "../ui/Form";
import { ErrorNotice } from "../ui/Notice";
import { type RecipeChoice, recipes } from "./recipes";

interface RecipeFieldsProps {
  /** What choosing no recipe is called. */
  none: string;
  value: RecipeChoice;
  onChange: (value: RecipeChoice) => void;
}

/** The choice of a recipe, and of its options. */
export function RecipeFields({ none, value, onChange }: RecipeFieldsProps) {
  const { data: all = [], error } = useRulebooks(recipes);
  const chosen = all.find(({ name }) => name === value.recipe);
  return (
    <>
      <SelectField
        label="Recipe"
        hint={chosen?.description}
        options={[
          { value: "", label: none },
          ...all.map(({ name }) => ({ value: name, label: name })),
        ]}
        value={value.recipe}
        onChange={(recipe) => onChange({ recipe, options: [] })}
      />
      <OptionFields
        recipe={chosen}
        value={value.options}
        onChange={(options) => onChange({ ...value, options })}
      />
      <ErrorNotice error={error} />
    </>
  );
}

interface OptionFieldsProps {
  recipe?: Recipe;
  value: string[];
  onChange: (value: string[]) => void;
}

export function OptionFields({ recipe, value, onChange }: OptionFieldsProps) {
  return recipe?.options?.map(({ name, label, help, choices }) => {
    const prefix = `${name}=`;
    const field = {
      label,
      hint: help,
      value: value.find((option) => option.startsWith(prefix))?.slice(prefix.length) ?? "",
      onChange: (text: string) =>
        onChange([...value.filter((option) => !option.startsWith(prefix)), prefix + text]),
    };
    return choices ? (
      <SelectField
        key={name}
        options={choices.map((value) => ({ value, label: value }))}
        {...field}
      />
    ) : (
      <TextField key={name} {...field} />
    );
  });
}
