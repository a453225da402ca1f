import { useState } from "react";
import { Badge } from "../ui/Badge";
import { Button } from "../ui/Button";
import { ConfirmDialog } from "../ui/ConfirmDialog";
import { Dialog, DialogActions } from "../ui/Dialog";
import { formOf, listWith, titleOf } from "./entries";
import { EntryDialog } from "./EntryDialog";
import { type Entry, type Section, useSaveSection } from "./queries";
import styles from "./Settings.module.css";
import { Trial } from "./Trial";

export function EntryRow({ section, entry }: { section: Section; entry: Entry }) {
  const [open, setOpen] = useState<"change" | "test" | "remove">();
  const close = () => setOpen(undefined);
  const save = useSaveSection(section);
  const { values } = entry;
  const title = titleOf(section, values);
  const remove = () => save.mutate(listWith(section, entry), { onSuccess: close });
  return (
    <tr>
      <th scope="row">
        <bdi>{title}</bdi> <code className="quiet">{values.name}</code>
      </th>
      <td className={styles.address}>{values.url ?? formOf(section, values)?.title}</td>
      <td>
        <State entry={entry} />
      </td>
      <td>
        <div className={styles.actions}>
          {section.testable && !entry.problem && (
            <Button small onClick={() => setOpen("test")}>
              Test…
            </Button>
          )}
          {!entry.locked && (
            <>
              <Button small onClick={() => setOpen("change")}>
                Change
              </Button>
              <Button small onClick={() => setOpen("remove")}>
                Remove
              </Button>
            </>
          )}
        </div>
        {open === "change" && (
          <EntryDialog section={section} entry={entry} initial={values} onClose={close} />
        )}
        {open === "test" && (
          <Dialog title={`Test: ${title}`} onClose={close}>
            <Trial section={section} values={{ name: values.name ?? "" }} />
            <DialogActions>
              <Button onClick={close}>Close</Button>
            </DialogActions>
          </Dialog>
        )}
        {open === "remove" && (
          <ConfirmDialog action="Remove" request={{ ...save, mutate: remove }} onClose={close}>
            The settings of <bdi>{title}</bdi> are removed. Records that came from it stay.
          </ConfirmDialog>
        )}
      </td>
    </tr>
  );
}

function State({ entry }: { entry: Entry }) {
  if (entry.locked) return <Badge>locked by the settings file</Badge>;
  if (entry.unavailable) {
    return (
      <p>
        <Badge tone="caution">unavailable</Badge> {entry.unavailable}
      </p>
    );
  }
  if (!entry.problem) return <Badge tone="good">in use</Badge>;
  return (
    <p>
      <Badge tone="danger">not in use</Badge> {entry.problem}
    </p>
  );
}
