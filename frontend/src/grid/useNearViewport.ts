import { startTransition, useEffect, useRef, useState } from "react";

/** Whether an element has come near the visible part of the grid. Once it has, it stays so. */
export function useNearViewport(watching: boolean) {
  const ref = useRef<HTMLDivElement>(null);
  const [nearViewport, setNearViewport] = useState(!watching);

  useEffect(() => {
    const element = ref.current;
    if (nearViewport || !element) return undefined;
    const observer = new IntersectionObserver(
      (sightings) => {
        if (sightings.some((s) => s.isIntersecting)) startTransition(() => setNearViewport(true));
      },
      { root: element.closest("[data-scroller]"), rootMargin: "200px" },
    );
    observer.observe(element);
    return () => observer.disconnect();
  }, [nearViewport]);

  return [ref, nearViewport] as const;
}
