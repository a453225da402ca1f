import { useState } from "react";
import { useUser } from "./session";

/** State that outlasts a reload of its tab, for what a person has typed and not saved. */
export function useSessionStorage<T>(
  name: string,
): [T | undefined, (value: T | undefined) => void] {
  const key = `${useUser().name}: ${name}`;
  const [value, setValue] = useState(() => {
    const kept = sessionStorage.getItem(key);
    return kept === null ? undefined : (JSON.parse(kept) as T);
  });
  function keep(value: T | undefined) {
    setValue(() => value);
    if (value === undefined) sessionStorage.removeItem(key);
    else sessionStorage.setItem(key, JSON.stringify(value));
  }
  return [value, keep];
}
