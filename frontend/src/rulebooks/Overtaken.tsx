import { Button } from "../ui/Button";
import { Notice } from "../ui/Notice";
import styles from "./Rulebooks.module.css";

interface OvertakenProps {
  savedBy?: string;
  theirs: string;
  onTakeTheirs: () => void;
  onKeepMine: () => void;
}

/** Shows the version that someone saved while this text was being edited, and asks which to go on from. */
export function Overtaken({ savedBy, theirs, onTakeTheirs, onKeepMine }: OvertakenProps) {
  return (
    <Notice tone="caution">
      <p>
        {savedBy ?? "Someone"} saved this version while you were editing. Your text is not saved.
      </p>
      <pre className={styles.theirs}>{theirs}</pre>
      <Button small onClick={onTakeTheirs}>
        Take theirs, and discard mine
      </Button>{" "}
      <Button small onClick={onKeepMine}>
        Go on with mine
      </Button>
    </Notice>
  );
}
