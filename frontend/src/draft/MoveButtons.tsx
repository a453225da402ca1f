import { ArrowDown, ArrowUp } from "lucide-react";
import { IconButton } from "../ui/Button";
import type { Entry } from "./change";
import { useQueue } from "./DraftContext";

const moves = [
  { direction: "up", icon: ArrowUp, word: "earlier", key: "[", step: -1 },
  { direction: "down", icon: ArrowDown, word: "later", key: "]", step: 1 },
] as const;

/** Moves a field among its peers. Its row stays where the sources have it. */
export function MoveButtons({ tag, entry: { id, order } }: { tag: string; entry: Entry }) {
  const queue = useQueue();
  if (!order) return null;
  return moves.map(({ direction, icon, word, key, step }) => {
    const atEnd = order.place + step < 1 || order.place + step > order.of;
    const op = { op: "move", id, direction } as const;
    return (
      <IconButton
        key={direction}
        small
        icon={icon}
        label={`Move ${tag} ${word}`}
        aria-keyshortcuts={key}
        aria-disabled={atEnd}
        onClick={() => {
          if (!atEnd) queue.push({ kind: "command", op, name: `Moving ${tag}` });
        }}
      />
    );
  });
}
