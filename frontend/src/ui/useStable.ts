import { useCallback, useLayoutEffect, useRef } from "react";

/** A handler that never changes, so that it does not redraw the memoised components it is given to. */
export function useStable<T>(handler: (value: T) => void): (value: T) => void {
  const latest = useRef(handler);
  useLayoutEffect(() => {
    latest.current = handler;
  });
  return useCallback((value: T) => latest.current(value), []);
}
