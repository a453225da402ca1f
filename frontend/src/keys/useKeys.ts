import { useEffect } from "react";
import { cellOf, lineOf, moveAcross, moveDown } from "./cursor";
import { keyName } from "./keyName";

const moves: Partial<Record<string, () => void>> = {
  J: () => moveDown(1),
  K: () => moveDown(-1),
  D: () => moveDown(1, "[data-disputed=true]"),
  W: () => moveDown(1, "[data-check=true]"),
  N: () => moveDown(1, "[data-undecided=true]"),
};

/** Outside the grid the arrows are left to scroll. */
const arrows: Partial<Record<string, () => void>> = {
  ArrowDown: moves.J,
  ArrowUp: moves.K,
  ArrowRight: () => moveAcross(1),
  ArrowLeft: () => moveAcross(-1),
};

/** The button that has a shortcut key: in the cell, else in its line, else outside the lines. */
function buttonFor(key: string, focused: Element): HTMLElement | undefined {
  const selector = `[aria-keyshortcuts="${CSS.escape(key)}"]`;
  return (
    cellOf(focused)?.querySelector<HTMLElement>(selector) ??
    // A source that does not speak for the row is picked only from its own cell.
    lineOf(focused)?.querySelector<HTMLElement>(`${selector}:not([data-apart=true] *)`) ??
    [...document.querySelectorAll<HTMLElement>(selector)].find((button) => !lineOf(button))
  );
}

function press(button: HTMLElement) {
  // A menu opens on a key or the pointer going down, not on a click.
  if (button.ariaHasPopup !== "menu") button.click();
  else button.dispatchEvent(new KeyboardEvent("keydown", { key: "Enter", bubbles: true }));
}

function onKeyDown(event: KeyboardEvent) {
  const { target } = event;
  if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
  if (!(target instanceof Element)) return;
  if (target.closest("form, input, textarea, select, dialog, [role=menu]")) return;

  const key = keyName(event);
  const move = moves[key] ?? (lineOf(target) ? arrows[key] : undefined);
  const button = move ? undefined : buttonFor(key, target);
  if (move ?? button) event.preventDefault();
  move?.();
  // A key that is held down must not answer what nobody has seen.
  if (button && !(event.repeat && button.closest("[data-once]"))) press(button);
}

/** Handles the single-key shortcuts. Those with Ctrl, Alt or Meta are left to the browser. */
export function useKeys() {
  useEffect(() => {
    document.addEventListener("keydown", onKeyDown);
    return () => document.removeEventListener("keydown", onKeyDown);
  }, []);
}
