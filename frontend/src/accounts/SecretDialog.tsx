import { Copy } from "lucide-react";
import { type ReactNode, useRef, useState } from "react";
import { Button } from "../ui/Button";
import { Dialog, DialogActions } from "../ui/Dialog";
import { TextField } from "../ui/Form";
import { Notice } from "../ui/Notice";
import styles from "./Accounts.module.css";

interface SecretDialogProps {
  title: string;
  label: string;
  secret: string;
  onClose: () => void;
  children: ReactNode;
}

/** Hands over a link or a token that the server cannot show again. */
export function SecretDialog({ title, label, secret, onClose, children }: SecretDialogProps) {
  const box = useRef<HTMLInputElement>(null);
  const [outcome, setOutcome] = useState<string>();

  async function copy() {
    try {
      await navigator.clipboard.writeText(secret);
      setOutcome("Copied.");
    } catch {
      // Browsers withhold the clipboard from a page served without HTTPS.
      box.current?.focus();
      setOutcome("The browser would not copy it. It is selected: press Ctrl+C, or ⌘C on a Mac.");
    }
  }

  return (
    <Dialog title={title} onClose={onClose}>
      <p>{children} Copy it now: it cannot be shown again.</p>
      <div className={styles.inline}>
        <TextField
          ref={box}
          className={styles.secret}
          label={label}
          readOnly
          value={secret}
          onChange={() => setOutcome(undefined)}
          onFocus={(event) => event.target.select()}
        />
        <Button variant="primary" icon={Copy} onClick={() => void copy()}>
          Copy
        </Button>
      </div>
      {outcome && <Notice>{outcome}</Notice>}
      <DialogActions>
        <Button onClick={onClose}>Done</Button>
      </DialogActions>
    </Dialog>
  );
}
