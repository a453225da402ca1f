import { ChevronDown, Send } from "lucide-react";
import { type ReactNode, useState } from "react";
import type { Source } from "../api/types";
import { useRights } from "../session/session";
import { Button } from "../ui/Button";
import { Menu, MenuItem } from "../ui/Menu";
import { useTargets } from "./queries";

interface SendButtonProps {
  dialog: (target: Source, close: () => void) => ReactNode;
}

/** "Send to …", for a cataloguer of a library that has a system to send to. */
export function SendButton({ dialog }: SendButtonProps) {
  const targets = useTargets();
  const { maySend } = useRights();
  const [chosen, choose] = useState<Source>();
  const [first] = targets;
  if (!maySend || !first) return null;
  return (
    <>
      {targets.length === 1 ? (
        <Button icon={Send} onClick={() => choose(first)}>
          Send to {first.label}…
        </Button>
      ) : (
        <Menu
          trigger={
            <Button icon={Send}>
              Send to <ChevronDown />
            </Button>
          }
        >
          {targets.map((target) => (
            <MenuItem key={target.name} icon={Send} onSelect={() => choose(target)}>
              {target.label}…
            </MenuItem>
          ))}
        </Menu>
      )}
      {chosen && dialog(chosen, () => choose(undefined))}
    </>
  );
}
