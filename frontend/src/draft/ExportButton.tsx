import { Download } from "lucide-react";
import { Button, LinkButton } from "../ui/Button";
import { useSaveState } from "./DraftContext";
import { exportAddress } from "./queries";

/** Downloads the finished record, but never one that differs from what the page shows. */
export function ExportButton({ editionId, empty }: { editionId: string; empty: boolean }) {
  const ready = useSaveState() === "saved" && !empty;
  return ready ? (
    <LinkButton variant="primary" icon={Download} href={exportAddress(editionId)} download>
      Export MARCXML
    </LinkButton>
  ) : (
    <Button variant="primary" icon={Download} disabled>
      Export MARCXML
    </Button>
  );
}
