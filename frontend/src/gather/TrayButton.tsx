import { useQuery } from "@tanstack/react-query";
import { Inbox } from "lucide-react";
import { Badge } from "../ui/Badge";
import { Button } from "../ui/Button";
import { trayQuery } from "./queries";

export function TrayButton({ editionId, onClick }: { editionId: string; onClick: () => void }) {
  const count = useQuery(trayQuery(editionId)).data?.items.length ?? 0;
  return (
    <Button icon={Inbox} title="Doubtful records and other editions" onClick={onClick}>
      Tray {count > 0 && <Badge tone="caution">{count}</Badge>}
    </Button>
  );
}
