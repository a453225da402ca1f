import * as Tip from "@radix-ui/react-tooltip";
import type { ReactElement, ReactNode } from "react";
import styles from "./Tooltip.module.css";

export const TooltipProvider = Tip.Provider;

/** Shows `content` while its child is hovered or focused. */
export function Tooltip({ content, children }: { content: ReactNode; children: ReactElement }) {
  return (
    <Tip.Root>
      <Tip.Trigger asChild>{children}</Tip.Trigger>
      <Tip.Portal>
        <Tip.Content
          className={styles.tooltip}
          side="bottom"
          align="end"
          sideOffset={4}
          collisionPadding={8}
        >
          {content}
        </Tip.Content>
      </Tip.Portal>
    </Tip.Root>
  );
}
