/** The key as aria-keyshortcuts writes it. On a keyboard of another script, a letter is named by its physical key. */
export function keyName({ key, code, shiftKey }: Pick<KeyboardEvent, "key" | "code" | "shiftKey">) {
  const otherScript = /^[^\p{ASCII}\p{Script=Latin}]+$/u.test(key);
  const letter = otherScript ? /^Key([A-Z])$/.exec(code)?.[1] : /^[a-z]$/i.exec(key)?.[0];
  return letter ? (shiftKey ? "Shift+" : "") + letter.toUpperCase() : key;
}
