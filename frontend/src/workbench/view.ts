import type { Layout } from "../api/types";
import { useAddressPart } from "../app/address";
import { type RowFilter, rowFilters } from "../grid/lines";

/** The grid's layout, kept in the address unless it is the default. */
export function useLayout() {
  const [chosen, choose] = useAddressPart("layout");
  const layout: Layout = chosen === "exact" ? "exact" : "aligned";
  return [layout, (next: Layout) => choose(next === "exact" ? next : undefined)] as const;
}

/** Which rows are shown. */
export function useRowFilter() {
  const [chosen, choose] = useAddressPart("show");
  const filter = rowFilters.find((known) => known === chosen) ?? "all";
  return [filter, (next: RowFilter) => choose(next === "all" ? undefined : next)] as const;
}

const panels = [
  "add",
  "findings",
  "tray",
  "history",
  "columns",
  "comments",
  "profile",
  "export",
  "proposal",
  "deliveries",
] as const;

type Panel = { kind: (typeof panels)[number] } | { kind: "source"; record: string };

function readPanel(text: string | null): Panel | undefined {
  const [kind, record] = text?.split(".") ?? [];
  if (kind === "source" && record) return { kind, record };
  const known = panels.find((name) => name === kind);
  return known && { kind: known };
}

/** The side panel that is open. It is kept in the address, so that a link shows the same. */
export function usePanel() {
  const [text, setText] = useAddressPart("panel");
  const setPanel = (panel?: Panel) =>
    setText(panel?.kind === "source" ? `source.${panel.record}` : panel?.kind);
  return [readPanel(text), setPanel] as const;
}
