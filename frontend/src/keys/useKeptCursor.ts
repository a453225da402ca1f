import { useEffect, useRef } from "react";
import { allLines, focusCell, lineOf, rememberLine } from "./cursor";

/** What has the focus, and the lines and the record's fields as they then stood. */
interface Place {
  focused: Element;
  line: HTMLElement;
  lines: HTMLElement[];
  entries: Set<string | undefined>;
}

/** The line itself; or the one that its field has moved to, as on being saved; or the one above. */
function successorOf({ line, lines, entries }: Place): HTMLElement | undefined {
  if (line.isConnected) return line;
  const moved = allLines().find(
    ({ dataset: { entry } }) => entry && (entry === line.dataset.entry || !entries.has(entry)),
  );
  const above = lines.slice(0, lines.indexOf(line));
  return moved ?? above.findLast((other) => other.isConnected && !other.closest("[hidden]"));
}

/** Keeps the cursor in its place when what had the focus is removed. Returns a ref for the grid. */
export function useKeptCursor() {
  const ref = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const grid = ref.current;
    if (!grid) return undefined;
    let place: Place | undefined;

    function note({ target }: FocusEvent) {
      const line = target instanceof Element && lineOf(target);
      if (!line) return;
      const lines = allLines();
      const entries = new Set(lines.map(({ dataset }) => dataset.entry));
      place = { focused: target, line, lines, entries };
      rememberLine(line);
    }
    const observer = new MutationObserver(() => {
      if (!place || place.focused.isConnected) return;
      const line = successorOf(place);
      place = undefined;
      rememberLine(line);
      if (document.activeElement === document.body) focusCell(line?.firstElementChild);
    });

    grid.addEventListener("focusin", note);
    observer.observe(grid, { childList: true, subtree: true });
    return () => {
      grid.removeEventListener("focusin", note);
      observer.disconnect();
      rememberLine(undefined);
    };
  }, []);
  return ref;
}
