import { ListChecks } from "lucide-react";
import type { ComponentProps } from "react";
import { Button } from "../../ui/Button";
import { useQueue } from "../DraftContext";

export function ProposeButton({ children = "Propose", ...rest }: ComponentProps<typeof Button>) {
  const queue = useQueue();
  return (
    <Button
      icon={ListChecks}
      title="Fills what is undecided, and leaves your own choices alone"
      aria-keyshortcuts="Shift+P"
      onClick={() => queue.push({ kind: "command", op: { op: "propose" }, name: "The proposal" })}
      {...rest}
    >
      {children}
    </Button>
  );
}
