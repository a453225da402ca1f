import { useMemo } from "react";
import type { Column } from "../api/types";
import { useAddressPart } from "../app/address";

export const widths = { min: 10, usual: 14, max: 40 };

const idsIn = (text: string | null) => text?.split(".") ?? [];

/** Which sources are shown, in what order and how wide. It is one person's view, kept in the address. */
export function useArrangement(columns: Column[]) {
  const [hidden, setHidden] = useAddressPart("hide");
  const [order, setOrder] = useAddressPart("order");
  const [width, setWidth] = useAddressPart("width");

  const { all, shown } = useMemo(() => {
    const ids = [...new Set([...idsIn(order), ...columns.map(({ id }) => id)])];
    const all = ids.flatMap((id) => {
      const position = columns.findIndex((column) => column.id === id);
      const column = columns[position];
      return column ? [{ column, position, hidden: idsIn(hidden).includes(id) }] : [];
    });
    return { all, shown: all.filter((place) => !place.hidden) };
  }, [columns, order, hidden]);

  return {
    all,
    shown,
    /** In rem. */
    width: Math.min(Math.max(Number(width) || widths.usual, widths.min), widths.max),
    resize: (to: number) => setWidth(to === widths.usual ? undefined : String(to)),
    show(id: string, wanted: boolean) {
      const others = idsIn(hidden).filter((other) => other !== id);
      setHidden((wanted ? others : [...others, id]).join("."));
    },
    move(from: number, to: number) {
      const ids = all.map(({ column }) => column.id);
      ids.splice(to, 0, ...ids.splice(from, 1));
      setOrder(ids.join("."));
    },
  };
}

/** A source that is on show, with its position among all the grid's columns. */
export type Shown = ReturnType<typeof useArrangement>["shown"][number];
