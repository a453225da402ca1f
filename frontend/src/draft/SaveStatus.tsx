import { Check, CircleAlert, Pencil } from "lucide-react";
import { Spinner } from "../ui/Spinner";
import { useSaveState } from "./DraftContext";
import styles from "./SaveStatus.module.css";

const states = {
  saved: { Icon: Check, text: "Saved" },
  typing: { Icon: Pencil, text: "Editing" },
  saving: { Icon: Spinner, text: "Saving…" },
  failed: { Icon: CircleAlert, text: "Not saved" },
};

export function SaveStatus() {
  const state = useSaveState();
  const { Icon, text } = states[state];
  return (
    <p className={styles.status} data-state={state} role="status" aria-label="Your changes">
      <Icon />
      {text}
    </p>
  );
}
