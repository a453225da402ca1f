import { useState } from "react";
import { useIsTyping } from "../draft/DraftContext";
import { fits, type Line, type RowFilter, withRemovedLines } from "./lines";

/** The lines to show. A line never disappears while a person is working on it. */
export function useLines(lines: Line[], filter: RowFilter): Line[] {
  // A filter hides lines only when it is chosen, so that deciding a row does not make it vanish.
  const unfit = new Set(lines.filter((line) => !fits(line, filter)).map(({ key }) => key));
  const [applied, setApplied] = useState({ filter, hidden: unfit });
  const stillHidden = new Set([...applied.hidden].filter((key) => unfit.has(key)));
  if (applied.filter !== filter) setApplied({ filter, hidden: unfit });
  else if (stillHidden.size < applied.hidden.size) setApplied({ filter, hidden: stillHidden });

  // A colleague may remove the very line that holds an open editor.
  const typing = useIsTyping();
  const [held, setHeld] = useState<Line[]>();
  if (typing !== (held !== undefined)) setHeld(typing ? lines : undefined);

  return withRemovedLines(lines, held ?? []).filter(({ key }) => !applied.hidden.has(key));
}
