import type { Recipe } from "../api/types";
import { useRulebooks } from "../rulebooks/kind";
import { SelectField, TextField } from "../ui/Form";
import { ErrorNotice } from "../ui/Notice";
import {
  columnIn,
  columnNames,
  fromColumn,
  type RecipeChoice,
  recipes,
  valueOf,
  withOption,
} from "./recipes";
import styles from "./Recipes.module.css";

interface RecipeFieldsProps {
  /** What choosing no recipe is called. */
  none: string;
  /** Those of the sheet whose columns can feed the options. */
  headings?: string[];
  /** Hides the options until they are asked for. */
  folded?: boolean;
  value: RecipeChoice;
  onChange: (value: RecipeChoice) => void;
}

/** The choice of a recipe, and of its options. */
export function RecipeFields({ none, headings, folded, value, onChange }: RecipeFieldsProps) {
  const { data: all = [], error } = useRulebooks(recipes);
  const chosen = all.find(({ name }) => name === value.recipe);
  const fields = (
    <OptionFields
      recipe={chosen}
      headings={headings}
      value={value.options}
      onChange={(options) => onChange({ ...value, options })}
    />
  );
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
      {folded && chosen?.options ? (
        <details className={styles.folded}>
          <summary>The recipe's options</summary>
          <div>{fields}</div>
        </details>
      ) : (
        fields
      )}
      <ErrorNotice error={error} />
    </>
  );
}

interface OptionFieldsProps {
  recipe?: Recipe;
  headings?: string[];
  value: string[];
  onChange: (value: string[]) => void;
}

export function OptionFields({ recipe, headings, value, onChange }: OptionFieldsProps) {
  return recipe?.options?.map((option) => (
    <OptionField
      key={option.name}
      option={option}
      columns={columnNames(headings)}
      value={valueOf(value, option.name)}
      onChange={(text) => onChange(withOption(value, option.name, text))}
    />
  ));
}

interface OptionFieldProps {
  option: NonNullable<Recipe["options"]>[number];
  columns: string[];
  value: string;
  onChange: (value: string) => void;
}

/** One value for all records, or a column that has a value for each. */
function OptionField({ option, columns, value, onChange }: OptionFieldProps) {
  const column = columnIn(value);
  const field = { label: option.label, hint: option.help, value, onChange };
  const offered = [...new Set(column === undefined ? columns : [...columns, column])];
  const choices = option.choices?.map((choice) => ({ value: choice, label: choice }));
  const input =
    column !== undefined ? (
      <TextField {...field} value="Row by row" disabled />
    ) : choices ? (
      <SelectField options={choices} {...field} />
    ) : (
      <TextField {...field} />
    );
  if (offered.length === 0) return input;
  return (
    <div className={styles.fed} role="group" aria-label={`Option ${option.name}`}>
      {input}
      <SelectField
        label="From the column"
        options={[
          { value: "", label: "None" },
          ...offered.map((name) => ({ value: fromColumn(name), label: name })),
        ]}
        value={column === undefined ? "" : value}
        onChange={onChange}
      />
    </div>
  );
}
