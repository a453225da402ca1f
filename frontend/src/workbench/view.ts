import type { Layout } from "../api/types";
import { useAddressPart } from "../app/address";

/** The grid's layout, kept in the address unless it is the default. */
export function useLayout() {
  const [chosen, choose] = useAddressPart("layout");
  const layout: Layout = chosen === "exact" ? "exact" : "aligned";
  return [layout, (next: Layout) => choose(next === "exact" ? next : undefined)] as const;
}

export type Panel = { kind: "add" | "findings" | "tray" } | { kind: "source"; record: string };

function readPanel(text: string | null): Panel | undefined {
  const [kind, record] = text?.split(".") ?? [];
  if (kind === "source" && record) return { kind, record };
  return kind === "add" || kind === "findings" || kind === "tray" ? { kind } : undefined;
}

/** The side panel that is open. It is kept in the address, so that a link shows the same. */
export function usePanel() {
  const [text, setText] = useAddressPart("panel");
  const setPanel = (panel?: Panel) =>
    setText(panel?.kind === "source" ? `source.${panel.record}` : panel?.kind);
  return [readPanel(text), setPanel] as const;
}
