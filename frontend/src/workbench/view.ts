import { useSearchParams } from "react-router";
import type { Layout } from "../api/types";

export const layout: Layout = "exact";

export type Panel = { kind: "add" } | { kind: "source"; record: string };

function readPanel(address: URLSearchParams): Panel | undefined {
  const [kind, record] = address.get("panel")?.split(".") ?? [];
  if (kind === "source" && record) return { kind, record };
  return kind === "add" ? { kind } : undefined;
}

/** The side panel that is open. It is kept in the address, so that a link shows the same. */
export function usePanel() {
  const [address, setAddress] = useSearchParams();

  function setPanel(panel?: Panel) {
    const next = new URLSearchParams(address);
    if (panel) next.set("panel", panel.kind === "source" ? `source.${panel.record}` : panel.kind);
    else next.delete("panel");
    setAddress(next, { replace: true });
  }
  return [readPanel(address), setPanel] as const;
}
