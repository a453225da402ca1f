import { useSessionItem, useSessionStorage } from "../session/useSessionStorage";

const blank = { text: "", rowKey: "" };
type Unsent = typeof blank;

const nameOf = (editionId: string) => `comment on ${editionId}`;

/** The comment that is being written. Neither closing the panel nor a reload loses it. */
export function useUnsent(editionId: string) {
  const [unsent = blank, keep] = useSessionStorage<Unsent>(nameOf(editionId));
  return [unsent, keep] as const;
}

/** Returns a function that makes a row the subject of the next comment, unless one has been begun. */
export function useSetCommentRow(editionId: string) {
  const unsent = useSessionItem<Unsent>(nameOf(editionId));
  return (rowKey: string) => {
    if (!unsent.get()?.text) unsent.set({ ...blank, rowKey });
  };
}
