import { keepPreviousData, useMutation, useQuery, useQueryClient } from "@tanstack/react-query";
import { Save, Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useNavigate } from "react-router";
import { useDebounce } from "use-debounce";
import { useRights } from "../session/session";
import { Button } from "../ui/Button";
import { ConfirmDialog } from "../ui/ConfirmDialog";
import { Form, TextField } from "../ui/Form";
import { ErrorNotice, Notice } from "../ui/Notice";
import { useSessionStorage } from "../session/useSessionStorage";
import { pageOf, type Kind, origins, type Rulebook } from "./kind";
import { NumberedText } from "./NumberedText";
import { Overtaken } from "./Overtaken";
import styles from "./Rulebooks.module.css";

interface RulebookEditorProps<T extends Rulebook> {
  kind: Kind<T>;
  book?: T;
  aside: (checked: T) => ReactNode;
}

export function RulebookEditor<T extends Rulebook>({ kind, book, aside }: RulebookEditorProps<T>) {
  const client = useQueryClient();
  const navigate = useNavigate();
  const { mayEdit, mayMakeRules } = useRights();
  const own = book?.origin === "saved";
  const [name, setName] = useState(own ? book.name : "");
  const [deleting, setDeleting] = useState(false);
  // The version stays with the text, so that saving cannot undo what someone saved meanwhile.
  const stored = { text: book?.text ?? kind.starter, version: book?.version ?? 0 };
  const [typed, setTyped] = useSessionStorage<typeof stored>(`${kind.noun} ${book?.name ?? ""}`);
  const { text, version } = typed ?? stored;

  const [settled] = useDebounce(text, 300);
  const check = useQuery({
    queryKey: ["check", kind.noun, settled],
    queryFn: () => kind.check(settled),
    enabled: settled !== book?.text,
    placeholderData: keepPreviousData,
  });
  const checked = settled === book?.text ? book : check.data;
  const mistakes = checked?.mistakes ?? "";

  async function finishAndGoTo(address: string) {
    await client.invalidateQueries({ queryKey: [kind.title] });
    setTyped(undefined);
    await navigate(address, { replace: true });
  }
  const save = useMutation({
    mutationFn: () => kind.save(name.trim(), text, name === book?.name ? version : 0),
    onSuccess: (saved) => finishAndGoTo(`${pageOf(kind)}/${saved.name}`),
    onError: () => client.invalidateQueries({ queryKey: [kind.title] }),
  });
  function settle(next: typeof typed) {
    setTyped(next);
    save.reset();
  }
  const remove = useMutation({
    mutationFn: () => kind.remove(book?.name ?? ""),
    onSuccess: () => finishAndGoTo(pageOf(kind)),
  });
  const overtaken = typed && typed.version !== stored.version;
  const unchanged = !typed && name === book?.name;

  return (
    <main className={styles.editor}>
      <header className={styles.head}>
        <div>
          <h1>{book?.name ?? `New ${kind.noun}`}</h1>
          <p className="quiet" role="status">
            {typed ? "Not saved" : book && origins[book.origin]}
          </p>
        </div>
        {mayMakeRules && (
          <Form className={styles.saving} onSubmit={save.mutate}>
            <TextField
              label={book && !own ? "Name of your copy" : "Name"}
              required
              value={name}
              onChange={(name) => setName(name.toLowerCase().replaceAll(" ", "-"))}
            />
            <Button
              type="submit"
              variant="primary"
              icon={Save}
              disabled={unchanged || save.isPending}
            >
              Save
            </Button>
            {typed && <Button onClick={() => setTyped(undefined)}>Discard changes</Button>}
            {own && (
              <Button icon={Trash2} onClick={() => setDeleting(true)}>
                Delete
              </Button>
            )}
          </Form>
        )}
      </header>
      <NumberedText
        label={`Text of the ${kind.noun}`}
        value={text}
        mistakeLines={checked?.mistakeLines ?? []}
        readOnly={!mayEdit}
        onChange={(text) => settle({ text, version })}
      />
      <div className={styles.aside}>
        {overtaken && (
          <Overtaken
            savedBy={book?.savedBy}
            theirs={stored.text}
            onTakeTheirs={() => settle(undefined)}
            onKeepMine={() => settle({ text, version: stored.version })}
          />
        )}
        <ErrorNotice error={(mistakes || overtaken ? null : save.error) ?? check.error} />
        {mistakes ? <Notice tone="error">{mistakes}</Notice> : checked && aside(checked)}
      </div>
      {deleting && (
        <ConfirmDialog action="Delete" request={remove} onClose={() => setDeleting(false)}>
          The {kind.noun} {book?.name} will be gone for everyone. Records stay as they are.
        </ConfirmDialog>
      )}
    </main>
  );
}
