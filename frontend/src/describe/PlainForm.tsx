import { useMutation, useQuery, useQueryClient } from "@tanstack/react-query";
import { Send } from "lucide-react";
import { useRef, useState } from "react";
import { useDebounce } from "use-debounce";
import { api, unwrap } from "../api/client";
import { collectionsQuery } from "../collections/queries";
import { Diacritics, type TextBox } from "../draft/editor/Diacritics";
import { RecordFields } from "../marc/RecordFields";
import { useSessionStorage } from "../session/useSessionStorage";
import { Button } from "../ui/Button";
import { Form, SelectField } from "../ui/Form";
import { ErrorNotice, Notice } from "../ui/Notice";
import { counted } from "../ui/wording";
import styles from "./Describe.module.css";
import { blank, checkQuery, type Description, type Forms } from "./description";
import { boxId, Question } from "./Question";
import { SheetButton } from "./SheetButton";
import { Submitted } from "./Submitted";

export function PlainForm({ forms }: { forms: Forms }) {
  const client = useQueryClient();
  const [description = blank("book", forms.defaults), keep] =
    useSessionStorage<Description>("description");
  const [collection, setCollection] = useSessionStorage<string>("collection to describe for");
  const collections = useQuery(collectionsQuery).data?.items ?? [];
  const form = forms.forms.find(({ name }) => name === description.form);
  const [settled] = useDebounce(description, 250, { equalityFn: isSame });
  const check = useQuery(checkQuery(settled));
  // A remark is hidden until the person has left its element, or has tried to submit.
  const [visited, setVisited] = useState<string[] | "all">([]);
  // By the end of this wait the check has caught up with what was typed there.
  const [left] = useDebounce(visited, 500);
  const shown = visited === "all" || visited.length === 0 ? visited : left;
  const remarks =
    check.data?.remarks.filter((r) => shown === "all" || shown.includes(r.element)) ?? [];
  const errors = remarks.filter(({ warning }) => !warning);
  const lastBox = useRef<TextBox>(null);

  function beginAnother() {
    keep(blank(description.form, forms.defaults));
    setVisited([]);
    document.getElementById(boxId("title"))?.focus();
  }
  const submit = useMutation({
    mutationFn: async () => {
      const { remarks } = await client.query(checkQuery(description));
      const first = remarks.find(({ warning }) => !warning);
      if (!first)
        return unwrap(
          api.POST("/descriptions", { params: { query: { collection } }, body: description }),
        );
      setVisited("all");
      document.getElementById(boxId(first.element))?.focus();
      return undefined;
    },
    onSuccess: (edition) => {
      if (!edition) return;
      beginAnother();
      window.scrollTo(0, 0);
    },
  });

  return (
    <main className={styles.page}>
      <Form
        noValidate
        onSubmit={submit.mutate}
        onFocus={({ target }) => {
          if (target.matches("textarea, input[type=text]"))
            lastBox.current = target as Node as TextBox;
        }}
      >
        <header className={styles.head}>
          <h1>Describe an item</h1>
          <SheetButton form={description.form} />
        </header>
        <p className="quiet">
          Copy from the item in your hand. Tick Unlisted for whatever it does not give.
        </p>
        {submit.data && <Submitted id={submit.data.id} name={submit.data.name} />}
        <SelectField
          label="Kind of item"
          options={forms.forms.map(({ name, label }) => ({ value: name, label }))}
          value={description.form}
          onChange={(form) => keep({ ...description, form })}
        />
        {collections.length > 0 && (
          <SelectField
            label="Collection"
            options={[
              { value: "", label: "None" },
              ...collections.map(({ id, name }) => ({ value: id, label: name })),
            ]}
            value={collection ?? ""}
            onChange={(id) => setCollection(id || undefined)}
          />
        )}
        {form?.elements.map((element) => (
          <Question
            key={element.name}
            element={element}
            forms={forms}
            description={description}
            remarks={remarks.filter((remark) => remark.element === element.name)}
            onChange={(part) => keep({ ...description, ...part })}
            onLeave={() => setVisited((seen) => (seen === "all" ? seen : [...seen, element.name]))}
          />
        ))}
        {visited === "all" && errors.length > 0 && (
          <Notice tone="error">{counted(errors.length, "answer")} above to give or mend.</Notice>
        )}
        <ErrorNotice error={submit.error ?? check.error} />
        <div className={styles.row}>
          <Button type="submit" variant="primary" icon={Send} disabled={submit.isPending}>
            Submit for review
          </Button>
          <Button onClick={() => window.confirm("Empty the form?") && beginAnother()}>
            Start over
          </Button>
        </div>
      </Form>
      <aside className={styles.aside} aria-label="The record so far">
        <Diacritics box={lastBox} />
        <h2>The record so far</h2>
        {check.data && <RecordFields record={check.data.record} />}
      </aside>
    </main>
  );
}

function isSame(a: Description, b: Description): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}
