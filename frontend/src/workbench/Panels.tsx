import type { Comparison, Draft } from "../api/types";
import { Deliveries } from "../delivery/Deliveries";
import { ExportChanges } from "../draft/ExportChanges";
import { FindingsList } from "../draft/findings/FindingsList";
import { ProposalPanel } from "../draft/proposal/ProposalPanel";
import { Tray } from "../gather/Tray";
import { Columns } from "../grid/Columns";
import type { RowFilter } from "../grid/lines";
import { History } from "../history/History";
import { goToEntry } from "../keys/cursor";
import { Checklist } from "../profiles/Checklist";
import { Comments } from "../review/Comments";
import { AddRecords } from "../sources/AddRecords";
import { SourceRecord } from "../sources/SourceRecord";
import { SidePanel } from "../ui/SidePanel";
import { usePanel, useRowFilter } from "./view";

interface PanelsProps {
  editionId: string;
  comparison: Comparison;
  saved: Draft;
  editable: boolean;
  onFiles: (files: File[]) => void;
}

/** The side panel that the address names, if any. */
export function Panels({ editionId, comparison, saved, editable, onFiles }: PanelsProps) {
  const [panel, setPanel] = usePanel();
  const [, setFilter] = useRowFilter();
  const edition = { editionId, editable };

  function showEntry(id: string, filter: RowFilter = "check") {
    if (!goToEntry(id)) setFilter(filter);
  }

  function contents() {
    switch (panel?.kind) {
      case "add":
        return (
          editable && {
            title: "Add records",
            body: <AddRecords editionId={editionId} onFiles={onFiles} />,
          }
        );
      case "tray":
        return { title: "Tray", body: <Tray {...edition} /> };
      case "columns":
        return { title: "Columns", body: <Columns columns={comparison.columns} /> };
      case "comments":
        return { title: "Comments", body: <Comments {...edition} rows={comparison.rows} /> };
      case "history":
        return { title: "History", body: <History {...edition} /> };
      case "findings":
        return {
          title: "Errors and warnings",
          body: <FindingsList findings={saved.findings} editable={editable} onShow={showEntry} />,
        };
      case "proposal":
        return {
          title: "Proposal",
          body: (
            <ProposalPanel
              {...edition}
              comparison={comparison}
              saved={saved}
              onShow={(id) => showEntry(id, "record")}
            />
          ),
        };
      case "export":
        return {
          title: "What an export adds",
          body: <ExportChanges editionId={editionId} version={saved.version} />,
        };
      case "deliveries":
        return { title: "Deliveries", body: <Deliveries editionId={editionId} /> };
      case "profile":
        return { title: "Profile", body: <Checklist {...edition} /> };
      case "source": {
        const column = comparison.columns.find(({ id }) => id === panel.record);
        return (
          column && { title: column.label, body: <SourceRecord {...edition} column={column} /> }
        );
      }
      case undefined:
        return undefined;
    }
  }

  const shown = contents();
  return (
    shown && (
      <SidePanel key={JSON.stringify(panel)} title={shown.title} onClose={() => setPanel()}>
        {shown.body}
      </SidePanel>
    )
  );
}
