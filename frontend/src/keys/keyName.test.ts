import { expect, test } from "vitest";
import { keyName } from "./keyName";

test.each([
  ["English", "p", "KeyP", false, "P"],
  ["English, with Caps Lock", "P", "KeyP", false, "P"],
  ["French", "a", "KeyQ", false, "A"],
  ["Turkish", "ğ", "KeyE", false, "ğ"],
  ["Russian", "З", "KeyP", true, "Shift+P"],
  ["Arabic", "ت", "KeyJ", false, "J"],
  ["English", "?", "Slash", true, "?"],
])("on a keyboard for %s, %s at %s is named", (_, key, code, shiftKey, name) => {
  expect(keyName({ key, code, shiftKey })).toBe(name);
});
