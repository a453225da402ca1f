import { create } from "zustand";

export const blank = { text: "", rowKey: "" };

/** Unsent comments by edition. They are kept outside the form, so that closing the panel loses nothing. */
const useStore = create<Partial<Record<string, typeof blank>>>(() => ({}));

/** The comment that is being written. */
export function useUnsent(editionId: string) {
  const unsent = useStore((all) => all[editionId]) ?? blank;
  return [unsent, (next: typeof blank) => useStore.setState({ [editionId]: next })] as const;
}

/** Makes a row the subject of the next comment, unless one has been begun. */
export function setCommentRow(editionId: string, rowKey: string) {
  useStore.setState((all) => (all[editionId]?.text ? all : { [editionId]: { ...blank, rowKey } }));
}
