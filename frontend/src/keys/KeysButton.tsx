import { Keyboard } from "lucide-react";
import { Fragment, useState } from "react";
import { Button, IconButton } from "../ui/Button";
import { Dialog, DialogActions } from "../ui/Dialog";
import styles from "./KeysButton.module.css";

const keys = [
  ["J K", "Next and previous row"],
  ["↑ ↓ ← →", "Move among the cells"],
  ["D", "Next disagreement"],
  ["N", "Next undecided row"],
  ["P", "Pick this source's value; elsewhere in the row, the commonest"],
  ["O", "Open or close the row's subfields"],
  ["Y", "Accept the proposed field"],
  ["E", "Edit the field; Enter saves, Escape cancels"],
  ["Delete", "Remove the field"],
  ["A", "Add a field"],
  ["[ ]", "Move the field earlier or later in your record"],
  ["T", "Edit the whole record as text"],
  ["U Shift+U", "Undo and redo your own changes"],
  ["F", "Filter the rows"],
  ["H", "History"],
  ["C", "Comments"],
  ["R", "Review: submit, approve, return, assign"],
  ["X", "Export"],
] as const;

export function KeysButton() {
  const [open, setOpen] = useState(false);
  const close = () => setOpen(false);
  return (
    <>
      <IconButton
        icon={Keyboard}
        label="Keys"
        aria-keyshortcuts="?"
        onClick={() => setOpen(true)}
      />
      {open && (
        <Dialog title="Keys" onClose={close}>
          <dl className={styles.keys}>
            {keys.map(([names, meaning]) => (
              <Fragment key={names}>
                <dt>
                  {names.split(" ").map((name) => (
                    <kbd key={name}>{name}</kbd>
                  ))}
                </dt>
                <dd>{meaning}</dd>
              </Fragment>
            ))}
          </dl>
          <DialogActions>
            <Button onClick={close}>Close</Button>
          </DialogActions>
        </Dialog>
      )}
    </>
  );
}
