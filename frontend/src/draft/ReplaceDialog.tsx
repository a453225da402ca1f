import { useStore } from "zustand";
import type { Draft } from "../api/types";
import { isTyped } from "../grid/picking";
import { FieldChange } from "../history/Difference";
import { Button } from "../ui/Button";
import { Dialog, DialogActions } from "../ui/Dialog";
import { locate } from "./change";
import { useEntries, useQueue } from "./DraftContext";
import { Provenance } from "./Provenance";

/** Asks before a pick replaces what someone has typed. */
export function ReplaceDialog({ saved }: { saved: Draft }) {
  const queue = useQueue();
  const pick = useStore(queue.store, (state) => state.asked);
  const entries = useEntries(saved);
  if (pick?.kind !== "pick" && pick?.kind !== "pick-part") return null;

  const inRow = locate(entries, pick.target);
  const typed = entries
    .filter(isTyped)
    .filter((entry) => entry === inRow || entry.displacedBy?.includes(pick.target.row ?? ""));
  return (
    <Dialog title="Replace what was typed?" onClose={() => queue.answer(false)}>
      {typed.map((entry) => (
        <div key={entry.id}>
          <Provenance origin={entry.origin} />
          <FieldChange before={entry} />
        </div>
      ))}
      <div>
        <p className="quiet">
          {pick.kind === "pick" ? "From " : "Only the part that you chose is replaced, from "}
          <bdi>{pick.cell.source}</bdi>
        </p>
        {pick.kind === "pick" && <FieldChange after={pick.content} />}
      </div>
      <DialogActions>
        <Button onClick={() => queue.answer(false)}>Keep it</Button>
        <Button variant="danger" onClick={() => queue.answer(true)}>
          Replace
        </Button>
      </DialogActions>
    </Dialog>
  );
}
