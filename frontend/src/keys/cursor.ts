/** The grid's cursor is the browser's own focus, so that screen readers and Tab follow it. */

const lineSelector = "[data-line]";

export function lineOf(element: Element | null): HTMLElement | null {
  return element?.closest<HTMLElement>(lineSelector) ?? null;
}

export function cellOf(element: Element | null): Element | undefined {
  return [...(lineOf(element)?.children ?? [])].find((cell) => cell.contains(element));
}

export const allLines = () => [...document.querySelectorAll<HTMLElement>(lineSelector)];

/** Opens the folded rows, if a cell is among them. Their line stands just before them. */
function unfold(cell: HTMLElement) {
  const folded = cell.closest<HTMLElement>("[hidden]");
  if (!folded) return;
  folded.previousElementSibling?.querySelector("button")?.click();
  folded.hidden = false; // React would do so too late for the focus
}

export function focusCell(
  cell: Element | null | undefined,
  block: ScrollLogicalPosition = "nearest",
) {
  if (!(cell instanceof HTMLElement)) return;
  unfold(cell);
  cell.tabIndex = -1;
  cell.focus({ preventScroll: true });
  cell.scrollIntoView({ block, inline: "nearest" });
}

export function goToLine(key: string) {
  focusCell(
    allLines().find((line) => line.dataset.line === key && !line.dataset.fold)?.firstElementChild,
  );
}

/** Goes to a field of the record, and says whether its line is on show. */
export function goToEntry(id: string): boolean {
  const line = allLines().find((line) => line.dataset.entry === id);
  focusCell(line?.firstElementChild);
  return line !== undefined;
}

export function moveAcross(step: 1 | -1) {
  const cell = cellOf(document.activeElement);
  focusCell(step > 0 ? cell?.nextElementSibling : cell?.previousElementSibling);
}

/** Where the cursor last stood, for when the focus has left the grid. */
let lastLine: HTMLElement | undefined;

export function rememberLine(line: HTMLElement | undefined) {
  lastLine = line;
}

/** Goes to the next line that fits a selector, in the same column, wrapping at the end. */
export function moveDown(step: 1 | -1, selector = ":not([hidden] *)") {
  const lines = step > 0 ? allLines() : allLines().reverse();
  const here = lineOf(document.activeElement) ?? lastLine;
  const after = here ? lines.indexOf(here) + 1 : 0;
  const column = [...(here?.children ?? [])].indexOf(
    cellOf(document.activeElement) ?? document.body,
  );
  const next = [...lines.slice(after), ...lines.slice(0, after)].find((line) =>
    line.matches(selector),
  );
  focusCell(next?.children[column] ?? next?.firstElementChild);
}
