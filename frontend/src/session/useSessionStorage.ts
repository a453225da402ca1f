import { useMemo, useSyncExternalStore } from "react";
import { useUser } from "./session";

const listeners = new Set<() => void>();

function subscribe(listener: () => void) {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

function sessionItem<T>(key: string) {
  // React compares snapshots by identity, so a text is parsed once.
  let last: { text: string | null; value?: T } = { text: null };
  return {
    get: (): T | undefined => {
      const text = sessionStorage.getItem(key);
      if (text !== last.text) {
        last = { text, value: text === null ? undefined : (JSON.parse(text) as T) };
      }
      return last.value;
    },
    set: (value: T | undefined) => {
      last = { text: value === undefined ? null : JSON.stringify(value), value };
      if (last.text === null) sessionStorage.removeItem(key);
      else sessionStorage.setItem(key, last.text);
      for (const listener of listeners) listener();
    },
  };
}

/** Reads and writes a value of `useSessionStorage`, without rendering again when it changes. */
export function useSessionItem<T>(name: string) {
  const key = `${useUser().name}: ${name}`;
  return useMemo(() => sessionItem<T>(key), [key]);
}

/** State that outlasts a reload of its tab, for what a person has typed and not saved. */
export function useSessionStorage<T>(
  name: string,
): [T | undefined, (value: T | undefined) => void] {
  const item = useSessionItem<T>(name);
  return [useSyncExternalStore(subscribe, item.get), item.set];
}
