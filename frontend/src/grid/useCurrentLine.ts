import { type FocusEvent, useEffect, useState } from "react";
import { useDebouncedCallback } from "use-debounce";
import { useAddressPart } from "../app/address";
import { goToLine, lineOf } from "../keys/cursor";
import { useTellRow } from "../live/live";

/** Keeps the line that has the focus in the address and before colleagues. Returns the grid's onFocus. */
export function useCurrentLine(editionId: string) {
  const [inAddress, putInAddress] = useAddressPart("row");
  const [linked] = useState(inAddress);
  const tell = useTellRow(editionId);
  const remember = useDebouncedCallback(putInAddress, 200);

  useEffect(() => {
    if (linked) goToLine(linked);
  }, [linked]);

  return ({ target }: FocusEvent) => {
    const key = lineOf(target)?.dataset.line;
    if (!key) return;
    tell(key);
    remember(key);
  };
}
