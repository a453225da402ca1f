import { type FocusEvent, useEffect, useState } from "react";
import { useDebouncedCallback } from "use-debounce";
import { useAddressPart } from "../app/address";
import { goToLine, lineOf } from "../keys/cursor";
import { useReportRow } from "../live/live";

/** Puts the focused line in the address and reports it to colleagues. Returns the grid's onFocus. */
export function useCurrentLine(editionId: string) {
  const [inAddress] = useAddressPart("row");
  const [linked] = useState(inAddress);
  const reportRow = useReportRow(editionId);
  const remember = useDebouncedCallback((key: string) => {
    // Not through the router: any navigation makes it forget that it has held one up, and with that
    // the question "Leave without saving?". Nothing on the page reads the line from there again.
    const address = new URL(window.location.href);
    if (!address.pathname.endsWith(`/${editionId}`)) return;
    address.searchParams.set("row", key);
    window.history.replaceState(window.history.state, "", address);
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
