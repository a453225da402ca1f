import { TriangleAlert } from "lucide-react";
import { useState } from "react";
import type { Dump } from "../api/types";
import { Button } from "../ui/Button";
import { Dialog, DialogActions } from "../ui/Dialog";
import styles from "./Dumps.module.css";

/** Names what the latest load of a dump could not read. */
export function ProblemsButton({ dump: { problems, unreadable } }: { dump: Dump }) {
  const [open, setOpen] = useState(false);
  if (!problems) return null;
  return (
    <>
      <Button small icon={TriangleAlert} onClick={() => setOpen(true)}>
        {unreadable > 0 ? `${unreadable.toLocaleString()} unreadable` : "Not all was read"}
      </Button>
      {open && (
        <Dialog title="What could not be read" onClose={() => setOpen(false)}>
          <p>
            These are not in the dump. Mend them in the file, then replace the dump.
            {unreadable > problems.length &&
              ` Only the first ${problems.length.toLocaleString()} are named.`}
          </p>
          <ul className={styles.problems}>
            {problems.map((problem, i) => (
              <li key={i}>{problem}</li>
            ))}
          </ul>
          <DialogActions>
            <Button onClick={() => setOpen(false)}>Close</Button>
          </DialogActions>
        </Dialog>
      )}
    </>
  );
}
