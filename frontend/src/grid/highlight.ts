import { create } from "zustand";

/** What the pointer or the focus is on: these columns, in one row or in all. */
interface Highlight {
  row?: string;
  columns: number[];
}

// A store and not React state, so that moving the pointer redraws only the highlighted cells.
const useHighlight = create<{ current?: Highlight }>(() => ({}));

/** Whether any of these columns is highlighted: in the given row or, for a column head, in any. */
export function useHighlighted(columns: number[], row?: string): boolean {
  return useHighlight(({ current }) => {
    if (!current || (row && current.row && row !== current.row)) return false;
    return columns.some((column) => current.columns.includes(column));
  });
}

/** Event handlers that highlight something while their element is hovered or focused. */
export function highlightHandlers(highlight: Highlight) {
  const light = () => useHighlight.setState({ current: highlight });
  const dim = () => useHighlight.setState({ current: undefined });
  return { onPointerEnter: light, onFocus: light, onPointerLeave: dim, onBlur: dim };
}
