import { startTransition, useEffect, useRef, useState } from "react";

/** Whether an element has come near the visible part of the grid. Once it has, it stays so. */
export function useApproached(watching: boolean) {
  const ref = useRef<HTMLDivElement>(null);
  const [approached, setApproached] = useState(!watching);

  useEffect(() => {
    const element = ref.current;
    if (approached || !element) return undefined;
    const observer = new IntersectionObserver(
      (sightings) => {
        if (sightings.some((s) => s.isIntersecting)) startTransition(() => setApproached(true));
      },
      { root: element.closest("[data-scroller]"), rootMargin: "200px" },
    );
    observer.observe(element);
    return () => observer.disconnect();
  }, [approached]);

  return [ref, approached] as const;
}
