import { useState } from "react";
import { useIsTyping } from "../draft/DraftContext";
import { byTag, type Filter, fits, type Line } from "./lines";

/** The lines to show. None goes from under a person who is working on it. */
export function useLines(lines: Line[], filter: Filter): Line[] {
  // A filter is applied when it is chosen, so that deciding a row does not make it vanish.
  const apply = () => ({
    filter,
    hidden: new Set(lines.filter((line) => !fits(line, filter)).map(({ key }) => key)),
  });
  const [applied, setApplied] = useState(apply);
  if (applied.filter !== filter) setApplied(apply());

  // A colleague may remove the very line that holds an open editor.
  const typing = useIsTyping();
  const [held, setHeld] = useState<Line[]>();
  if (typing !== (held !== undefined)) setHeld(typing ? lines : undefined);
  const gone = held?.filter(({ key }) => !lines.some((line) => line.key === key)) ?? [];

  return [...lines, ...gone].filter(({ key }) => !applied.hidden.has(key)).sort(byTag);
}
