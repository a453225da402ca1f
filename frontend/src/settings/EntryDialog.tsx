import { useState } from "react";
import { Dialog } from "../ui/Dialog";
import { Form } from "../ui/Form";
import { ErrorNotice } from "../ui/Notice";
import { SubmitActions } from "../ui/SubmitActions";
import { formOf, listWith, titleOf } from "./entries";
import { Fields } from "./Fields";
import { type Entry, type Section, useSaveSection, type Values } from "./queries";
import styles from "./Settings.module.css";
import { Trial } from "./Trial";

interface EntryDialogProps {
  section: Section;
  /** The entry to change. Without one, an entry is added. */
  entry?: Entry;
  initial: Values;
  onClose: () => void;
}

export function EntryDialog({ section, entry, initial, onClose }: EntryDialogProps) {
  const [values, setValues] = useState(initial);
  const save = useSaveSection(section);
  return (
    <Dialog
      title={`${entry ? "Change" : "Add"}: ${titleOf(section, initial)}`}
      className={styles.dialog}
      onClose={save.isPending ? undefined : onClose}
    >
      <Form onSubmit={() => save.mutate(listWith(section, entry, values), { onSuccess: onClose })}>
        <Fields
          fields={formOf(section, values)?.fields ?? []}
          entry={entry}
          values={values}
          onChange={setValues}
        />
        {section.testable && <Trial section={section} values={values} />}
        <ErrorNotice error={save.error} />
        <SubmitActions action="Save" pending={save.isPending} onCancel={onClose} />
      </Form>
    </Dialog>
  );
}
