import type { Draft, Edition, Grid as Comparison } from "../api/types";
import { useEntries } from "../draft/DraftContext";
import { ExportButton } from "../draft/ExportButton";
import { FindingsList } from "../draft/findings/FindingsList";
import { LeaveGuard } from "../draft/LeaveGuard";
import { ProposeButton } from "../draft/proposal/ProposeButton";
import { SaveFailure } from "../draft/SaveFailure";
import { SaveStatus } from "../draft/SaveStatus";
import { EditionMenu } from "../editions/EditionMenu";
import { RestoreButton } from "../editions/RestoreButton";
import { GatherNotice } from "../gather/GatherNotice";
import { Tray } from "../gather/Tray";
import { Columns } from "../grid/Columns";
import { Grid } from "../grid/Grid";
import { History } from "../history/History";
import { useKeys } from "../keys/useKeys";
import { useWatch } from "../live/live";
import { Visitors } from "../live/Visitors";
import { Checklist } from "../profiles/Checklist";
import { Comments } from "../review/Comments";
import { ReviewMenu } from "../review/ReviewMenu";
import { useRights } from "../session/session";
import { UserMenu } from "../session/UserMenu";
import { AddRecords } from "../sources/AddRecords";
import { DropArea } from "../sources/DropArea";
import { JobNotices } from "../sources/JobNotices";
import { useFollowJobs } from "../sources/jobs";
import { useUpload } from "../sources/queries";
import { SourceRecord } from "../sources/SourceRecord";
import { UploadNotice } from "../sources/UploadNotice";
import { Notice } from "../ui/Notice";
import { SidePanel } from "../ui/SidePanel";
import { TopBar } from "../ui/TopBar";
import { NoRecords } from "./NoRecords";
import { Tools } from "./Tools";
import { useFilter, useLayout, usePanel } from "./view";
import styles from "./Workbench.module.css";

interface WorkbenchProps {
  edition: Edition;
  comparison: Comparison;
  saved: Draft;
}

/** The page of one edition: its bar, its notices, the grid and a side panel. */
export function Workbench({ edition, comparison, saved }: WorkbenchProps) {
  const editable = useRights().mayEdit && !edition.deleted;
  const [panel, setPanel] = usePanel();
  const [layout] = useLayout();
  const [filter] = useFilter();
  const hasSources = comparison.columns.length > 0;
  const upload = useUpload(edition.id);
  useFollowJobs(edition.id);
  useWatch(edition.id);
  useKeys();
  const hasFields = useEntries(saved).length > 1; // the leader is always there
  const openSource = comparison.columns.find(
    ({ id }) => panel?.kind === "source" && id === panel.record,
  );

  return (
    <DropArea className={styles.page} disabled={!editable} onFiles={upload.mutate}>
      <title>{`${edition.name} – marcgrid`}</title>
      <TopBar
        actions={
          <>
            <Visitors />
            {editable && <SaveStatus />}
            <ReviewMenu edition={edition} saved={saved} />
            <ExportButton editionId={edition.id} empty={!hasFields} />
            <UserMenu />
          </>
        }
      >
        <h1 dir="auto" title={edition.name}>
          {edition.name}
        </h1>
        <code className="quiet" title="Control number (001)">
          {edition.controlNumber}
        </code>
        {!edition.deleted && <EditionMenu edition={edition} />}
      </TopBar>

      <main className={styles.main}>
        <Tools edition={edition} columns={comparison.columns} editable={editable} />
        <div className={styles.notices}>
          {edition.deleted && (
            <Notice tone="caution" actions={<RestoreButton edition={edition} />}>
              This edition is deleted, and cannot be changed until it is restored.
            </Notice>
          )}
          {edition.needsPerson && (
            <Notice tone="caution">
              <strong>This edition needs a person.</strong> {edition.needsPerson}
            </Notice>
          )}
          {editable && hasSources && !hasFields && (
            <Notice
              actions={
                <ProposeButton small variant="primary">
                  Propose a record
                </ProposeButton>
              }
            >
              Your record is empty. Start from a proposal, with a reason for every field, or pick
              from the sources yourself.
            </Notice>
          )}
          <SaveFailure saved={saved} />
          <UploadNotice upload={upload} />
          <GatherNotice editionId={edition.id} editable={editable} />
          <JobNotices editionId={edition.id} editable={editable} />
        </div>

        <div className={styles.desk}>
          {hasSources || hasFields ? (
            <Grid
              editionId={edition.id}
              layout={layout}
              filter={filter}
              comparison={comparison}
              saved={saved}
              editable={editable}
              onOpenFindings={() => setPanel({ kind: "findings" })}
              onOpenSource={(record) => setPanel({ kind: "source", record })}
            />
          ) : (
            <NoRecords editable={editable} onAdd={() => setPanel({ kind: "add" })} />
          )}
          {panel?.kind === "add" && editable && (
            <SidePanel title="Add records" onClose={() => setPanel()}>
              <AddRecords editionId={edition.id} onFiles={upload.mutate} />
            </SidePanel>
          )}
          {panel?.kind === "tray" && (
            <SidePanel title="Tray" onClose={() => setPanel()}>
              <Tray editionId={edition.id} editable={editable} />
            </SidePanel>
          )}
          {panel?.kind === "columns" && (
            <SidePanel title="Columns" onClose={() => setPanel()}>
              <Columns columns={comparison.columns} />
            </SidePanel>
          )}
          {panel?.kind === "comments" && (
            <SidePanel title="Comments" onClose={() => setPanel()}>
              <Comments editionId={edition.id} rows={comparison.rows} editable={editable} />
            </SidePanel>
          )}
          {panel?.kind === "history" && (
            <SidePanel title="History" onClose={() => setPanel()}>
              <History editionId={edition.id} editable={editable} />
            </SidePanel>
          )}
          {panel?.kind === "findings" && (
            <SidePanel title="Errors and warnings" onClose={() => setPanel()}>
              <FindingsList findings={saved.findings} editable={editable} />
            </SidePanel>
          )}
          {panel?.kind === "profile" && (
            <SidePanel title="Profile" onClose={() => setPanel()}>
              <Checklist editionId={edition.id} editable={editable} />
            </SidePanel>
          )}
          {openSource && (
            <SidePanel key={openSource.id} title={openSource.label} onClose={() => setPanel()}>
              <SourceRecord editionId={edition.id} column={openSource} editable={editable} />
            </SidePanel>
          )}
        </div>
      </main>
      <LeaveGuard />
    </DropArea>
  );
}
