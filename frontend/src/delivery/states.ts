import type { BadgeTone } from "../ui/Badge";
import type { Delivery } from "./queries";

export const states: Record<Delivery["state"], { name: string; tone?: BadgeTone }> = {
  queued: { name: "waiting" },
  writing: { name: "being written" },
  written: { name: "written", tone: "good" },
  "changed-there": { name: "changed there", tone: "caution" },
  "not-written": { name: "not written", tone: "danger" },
  unsure: { name: "needs a look", tone: "danger" },
};
