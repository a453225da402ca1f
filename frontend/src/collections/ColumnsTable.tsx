import { columnIn, fromColumn, recipes, valueOf, withOption } from "../recipes/recipes";
import { useRulebooks } from "../rulebooks/kind";
import { useRights } from "../session/session";
import { CheckField, SelectField } from "../ui/Form";
import { Notice } from "../ui/Notice";
import { Table } from "../ui/Table";
import { counted } from "../ui/wording";
import styles from "./Collections.module.css";
import type { SheetColumns } from "./sheetColumns";

/** Shows how each column of a sheet is understood, and lets a person change that or feed a recipe from it. */
export function ColumnsTable({ of: { sheet, rules, choices, change } }: { of: SheetColumns }) {
  const { data: all = [] } = useRulebooks(recipes);
  const { mayMakeRules } = useRights();
  if (!sheet?.columns?.length) return null;
  const options = all.find(({ name }) => name === rules.recipe)?.options ?? [];
  const fedBy = (column: string) =>
    options.find(({ name }) => columnIn(valueOf(rules.options, name)) === column)?.name ?? "";

  function feed(column: string, option: string) {
    const others = rules.options.filter((each) => !each.startsWith(`${fedBy(column)}=`));
    const next = option ? withOption(others, option, fromColumn(column)) : others;
    change({ rules: { ...rules, options: next } });
  }
  function read(number: number, meaning: string) {
    change({ column: withOption(choices.column, String(number), meaning) });
  }

  return (
    <>
      {mayMakeRules && (
        <SelectField
          label="Recipe for the exports"
          hint="Any column can feed one of its options, such as the address of each scan."
          options={[
            { value: "", label: "None" },
            ...all.map(({ name }) => ({ value: name, label: name })),
          ]}
          value={rules.recipe}
          onChange={(recipe) => change({ rules: { recipe, options: [] } })}
        />
      )}
      {(!sheet.headed || choices.headed) && (
        <CheckField
          label="The first row holds headings"
          checked={choices.headed}
          onChange={(headed) => change({ headed, rules: { ...rules, options: [] } })}
        />
      )}
      <div className={styles.columns}>
        <Table
          label="Columns"
          heads={[
            "Column",
            `First value (${counted(sheet.rows, "row")})`,
            "Read as",
            ...(options.length > 0 ? ["Feeds the option"] : []),
          ]}
        >
          {sheet.columns.map(({ number, name, heading, example, meaning }) => {
            const title = heading || `Column ${number}`;
            const unread = fedBy(name) ? "Only for the recipe" : "Not read";
            return (
              <tr key={number}>
                <th scope="row">
                  <bdi>{title}</bdi>
                </th>
                <td className={styles.example} title={example}>
                  <bdi>{example}</bdi>
                </td>
                <td>
                  <select
                    aria-label={`Read ${title} as`}
                    value={valueOf(choices.column, String(number)) || meaning}
                    onChange={(event) => read(number, event.target.value)}
                  >
                    <option value="none">{sheet.guessed ? "Guessed, cell by cell" : unread}</option>
                    {sheet.meanings?.map((each) => (
                      <option key={each.name} value={each.name}>
                        {each.label}
                      </option>
                    ))}
                  </select>
                </td>
                {options.length > 0 && (
                  <td>
                    <select
                      aria-label={`${title} feeds`}
                      value={fedBy(name)}
                      onChange={(event) => feed(name, event.target.value)}
                    >
                      <option value="">Nothing</option>
                      {options.map((each) => (
                        <option key={each.name} value={each.name}>
                          {each.label}
                        </option>
                      ))}
                    </select>
                  </td>
                )}
              </tr>
            );
          })}
        </Table>
      </div>
      {sheet.problem && <Notice tone="error">{sheet.problem}</Notice>}
    </>
  );
}
