import { useMutation, useQuery, useQueryClient } from "@tanstack/react-query";
import { Send } from "lucide-react";
import { type ReactNode, useRef, useState } from "react";
import { useDebounce } from "use-debounce";
import { Diacritics, type TextBox } from "../draft/editor/Diacritics";
import { RecordFields } from "../marc/RecordFields";
import { Button } from "../ui/Button";
import { Form } from "../ui/Form";
import { ErrorNotice, Notice } from "../ui/Notice";
import { counted } from "../ui/wording";
import styles from "./Describe.module.css";
import { checkQuery, type Description, type Forms } from "./description";
import { boxId, Question } from "./Question";

interface PlainFormProps {
  forms: Forms;
  description: Description;
  onChange: (description: Description) => void;
  /** The item has an edition already, so none is offered for its title. */
  correcting?: boolean;
  /** Is called once the answers are complete. */
  onSend: () => Promise<void>;
  startOverQuestion: string;
  onStartOver: () => void;
  /** What stands above the questions. */
  children: ReactNode;
}

/** The questions, their remarks, and the record that the answers make. */
export function PlainForm(props: PlainFormProps) {
  const { forms, description, onChange, correcting, children } = props;
  const client = useQueryClient();
  const preview = correcting ? "What your answers make" : "The record so far";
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

  function begin() {
    setVisited([]);
    if (!correcting) document.getElementById(boxId("title"))?.focus();
    window.scrollTo(0, 0);
  }
  const submit = useMutation({
    mutationFn: async () => {
      const { remarks } = await client.query(checkQuery(description));
      const first = remarks.find(({ warning }) => !warning);
      if (first) {
        setVisited("all");
        document.getElementById(boxId(first.element))?.focus();
        return;
      }
      await props.onSend();
      begin();
    },
  });
  function startOver() {
    if (!window.confirm(props.startOverQuestion)) return;
    props.onStartOver();
    submit.reset();
    begin();
  }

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
        {children}
        {form?.elements.map((element) => (
          <Question
            key={element.name}
            element={element}
            forms={forms}
            description={description}
            remarks={remarks.filter((remark) => remark.element === element.name)}
            onChange={(part) => onChange({ ...description, ...part })}
            offersExisting={!correcting}
            onLeave={() => setVisited((seen) => (seen === "all" ? seen : [...seen, element.name]))}
          />
        ))}
        {visited === "all" && errors.length > 0 && (
          <Notice tone="error">{counted(errors.length, "answer")} above to give or mend.</Notice>
        )}
        <ErrorNotice error={submit.error ?? check.error} />
        <div className={styles.row}>
          {/* With no button of the type submit, Enter in a box sends nothing. */}
          <Button
            variant="primary"
            icon={Send}
            disabled={submit.isPending}
            onClick={() => submit.mutate()}
          >
            {correcting ? "Submit again" : "Submit for review"}
          </Button>
          <Button onClick={startOver}>Start over</Button>
        </div>
      </Form>
      <aside className={styles.aside} aria-label={preview}>
        <Diacritics box={lastBox} />
        <h2>{preview}</h2>
        {check.data && <RecordFields record={check.data.record} />}
      </aside>
    </main>
  );
}

function isSame(a: Description, b: Description): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}
