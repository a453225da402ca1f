import { useMemo } from "react";
import type { Column } from "../api/types";
import { useAddressPart } from "../app/address";

export const widths = { min: 10, usual: 14, max: 40 };

const partsOf = (text: string | null) => text?.split(".") ?? [];

/** "14" is the width of all columns, in rem; "14.7_30" makes that of record 7 an exception. */
function readWidths(text: string | null) {
  const [common, ...exceptions] = partsOf(text);
  const bounded = (width?: string) =>
    Math.min(Math.max(Number(width) || widths.usual, widths.min), widths.max);
  const own = exceptions.map((pair) => pair.split("_"));
  return { common: bounded(common), own: new Map(own.map(([id, width]) => [id, bounded(width)])) };
}

/** Which sources are shown, in what order and how wide. It is one person's view, kept in the address. */
export function useArrangement(columns: Column[]) {
  const [hidden, setHidden] = useAddressPart("hide");
  const [order, setOrder] = useAddressPart("order");
  const [width, setWidth] = useAddressPart("width");
  const { common, own } = useMemo(() => readWidths(width), [width]);

  const { all, shown } = useMemo(() => {
    const ids = [...new Set([...partsOf(order), ...columns.map(({ id }) => id)])];
    const all = ids.flatMap((id) => {
      const position = columns.findIndex((column) => column.id === id);
      const column = columns[position];
      const width = own.get(id) ?? common;
      return column ? [{ column, position, width, hidden: partsOf(hidden).includes(id) }] : [];
    });
    return { all, shown: all.filter((place) => !place.hidden) };
  }, [columns, order, hidden, common, own]);

  return {
    all,
    shown,
    commonWidth: common,
    resizeAll: (to: number) => setWidth(to === widths.usual ? undefined : String(to)),
    resize(id: string, to: number) {
      const exceptions = [...new Map(own).set(id, to)].filter(([, width]) => width !== common);
      setWidth([common, ...exceptions.map((pair) => pair.join("_"))].join("."));
    },
    show(id: string, wanted: boolean) {
      const others = partsOf(hidden).filter((other) => other !== id);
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
