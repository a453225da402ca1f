import type { Row } from "../api/types";
import { Button } from "../ui/Button";
import { Form, LinesField, SelectField } from "../ui/Form";
import { ErrorNotice } from "../ui/Notice";
import { useAddComment } from "./queries";
import styles from "./Review.module.css";
import { rowName } from "./rowName";
import { useUnsent } from "./unsent";

export function CommentForm({ editionId, rows }: { editionId: string; rows: Row[] }) {
  const [unsent, keep] = useUnsent(editionId);
  const row = rows.find(({ key }) => key === unsent.rowKey);
  const add = useAddComment(editionId);

  function send() {
    // Awaited, because a callback would not run if the panel closed meanwhile.
    add.mutateAsync({ text: unsent.text, row: row?.key, tag: row?.tag }).then(
      () => keep(undefined),
      () => undefined, // shown below
    );
  }

  return (
    <Form className={styles.form} onSubmit={send}>
      <SelectField
        label="About"
        options={[
          { value: "", label: "The whole edition" },
          ...rows.map((each) => ({ value: each.key, label: rowName(each, rows) })),
        ]}
        value={row?.key ?? ""}
        onChange={(rowKey) => keep({ ...unsent, rowKey })}
      />
      <LinesField
        label="Comment"
        hint="It is not exported with the record."
        rows={3}
        spellCheck
        readOnly={add.isPending}
        value={unsent.text}
        onChange={(text) => keep({ ...unsent, text })}
      />
      <ErrorNotice error={add.error} />
      <Button type="submit" variant="primary" disabled={add.isPending || !unsent.text.trim()}>
        Add the comment
      </Button>
    </Form>
  );
}
