import { type FocusEvent, useEffect, useState } from "react";
import { useDebouncedCallback } from "use-debounce";
import { useAddressPart } from "../app/address";
import { goToLine, lineOf } from "../keys/cursor";
import { useReportRow } from "../live/live";

/** Puts the focused line in the address and reports it to colleagues. Returns the grid's onFocus. */
export function useCurrentLine(editionId: string) {
  const [inAddress, putInAddress] = useAddressPart("row");
  const [linked] = useState(inAddress);
  const reportRow = useReportRow(editionId);
  const remember = useDebouncedCallback((key: string) => {
    // Changing the address is a navigation, which would close the "Leave without saving?" dialog.
    if (!document.querySelector("dialog[open]")) putInAddress(key);
  }, 200);

  useEffect(() => {
    if (linked) goToLine(linked);
  }, [linked]);

  return ({ target }: FocusEvent) => {
    const key = lineOf(target)?.dataset.line;
    if (!key) return;
    reportRow(key);
    remember(key);
  };
}
