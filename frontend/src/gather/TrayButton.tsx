import { Inbox } from "lucide-react";
import { Badge } from "../ui/Badge";
import { Button } from "../ui/Button";
import { useTrayCount } from "./queries";

export function TrayButton({ editionId, onClick }: { editionId: string; onClick: () => void }) {
  const count = useTrayCount(editionId);
  return (
    <Button
      icon={Inbox}
      title="Doubtful records and other editions"
      aria-keyshortcuts="I"
      onClick={onClick}
    >
      Tray {count > 0 && <Badge tone="caution">{count}</Badge>}
    </Button>
  );
}
