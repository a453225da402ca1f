import { FileDiff } from "lucide-react";
import type { Draft, Edition, Comparison } from "../api/types";
import { DeliveryNotice } from "../delivery/Deliveries";
import { SendButton } from "../delivery/SendButton";
import { SendDialog } from "../delivery/SendDialog";
import { useEntries } from "../draft/DraftContext";
import { ExportButton } from "../draft/ExportButton";
import { LeaveGuard } from "../draft/LeaveGuard";
import { OutcomeNotice } from "../draft/OutcomeNotice";
import { OtherBaseNotice } from "../draft/proposal/OtherBaseNotice";
import { ProposeButton } from "../draft/proposal/ProposeButton";
import { AnswersNotice } from "../describe/AnswersNotice";
import { ReplaceDialog } from "../draft/ReplaceDialog";
import { SaveFailure } from "../draft/SaveFailure";
import { SaveStatus } from "../draft/SaveStatus";
import { EditionMenu } from "../editions/EditionMenu";
import { listAddress, useListFilters } from "../editions/listFilters";
import { RestoreButton } from "../editions/RestoreButton";
import { GatherNotice } from "../gather/GatherNotice";
import { Grid } from "../grid/Grid";
import { HomeNotice } from "../home/HomeNotice";
import { JoinNotices } from "../joins/JoinNotices";
import { useKeys } from "../keys/useKeys";
import { useWatch } from "../live/live";
import { Visitors } from "../live/Visitors";
import { ChangedNotice } from "../review/ChangedNotice";
import { CommentNotice } from "../review/CommentNotice";
import { ReviewMenu } from "../review/ReviewMenu";
import { useSetCommentRow } from "../review/unsent";
import { useRights } from "../session/session";
import { UserMenu } from "../session/UserMenu";
import { DropArea } from "../sources/DropArea";
import { JobNotices } from "../sources/JobNotices";
import { useUpload } from "../sources/queries";
import { UploadNotice } from "../sources/UploadNotice";
import { Button } from "../ui/Button";
import { Notice } from "../ui/Notice";
import { TopBar } from "../ui/TopBar";
import { NoRecords } from "./NoRecords";
import { Panels } from "./Panels";
import { Tools } from "./Tools";
import { useRowFilter, useLayout, usePanel } from "./view";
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
  const [filter] = useRowFilter();
  const hasSources = comparison.columns.length > 0;
  const upload = useUpload(edition.id);
  useWatch(edition.id);
  useKeys();
  const hasFields = useEntries(saved).length > 1; // the leader is always there
  const [listFilters] = useListFilters();
  const setCommentRow = useSetCommentRow(edition.id);

  function openComments(row?: string) {
    if (row) setCommentRow(row);
    setPanel({ kind: "comments" });
  }

  return (
    <DropArea className={styles.page} disabled={!editable} onFiles={upload.mutate}>
      <title>{`${edition.name} – marcgrid`}</title>
      <TopBar
        home={listAddress(listFilters)}
        actions={
          <>
            <Visitors />
            {editable && <SaveStatus />}
            <ReviewMenu edition={edition} saved={saved} />
            <Button
              icon={FileDiff}
              disabled={!hasFields && !saved.home}
              onClick={() => setPanel({ kind: "export" })}
            >
              What an export adds
            </Button>
            {edition.state === "approved" && !edition.deleted && (
              <SendButton
                dialog={(target, close) => (
                  <SendDialog editionId={edition.id} target={target} onClose={close} />
                )}
              />
            )}
            {!edition.joinedTo && (
              <ExportButton
                editionId={edition.id}
                empty={!hasFields && !saved.home}
                ours={saved.home !== undefined}
              />
            )}
            <UserMenu />
          </>
        }
      >
        <h1 dir="auto" title={edition.name}>
          {edition.name}
        </h1>
        <code
          className="quiet"
          title={saved.home ? "Its number in your system" : "Control number (001)"}
        >
          {saved.home?.number ?? edition.controlNumber}
        </code>
        {!edition.deleted && <EditionMenu edition={edition} />}
      </TopBar>

      <main className={styles.main}>
        <Tools edition={edition} columns={comparison.columns} editable={editable} />
        <div className={styles.notices}>
          <JoinNotices edition={edition} />
          {edition.deleted && !edition.joinedTo && (
            <Notice tone="caution" actions={<RestoreButton edition={edition} />}>
              This edition is deleted, and cannot be changed until it is restored.
            </Notice>
          )}
          {edition.state === "approved" && <ChangedNotice edition={edition} />}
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
              {saved.home
                ? "Your home record is exported unchanged for now."
                : "Your record is empty."}{" "}
              Start from a proposal, with a reason for every field, or pick from the sources
              yourself.
            </Notice>
          )}
          <HomeNotice columns={comparison.columns} />
          {editable && <OtherBaseNotice editionId={edition.id} saved={saved} />}
          {panel?.kind !== "comments" && (
            <CommentNotice
              editionId={edition.id}
              rows={comparison.rows}
              onOpen={() => openComments()}
            />
          )}
          {editable && edition.state === "draft" && <AnswersNotice editionId={edition.id} />}
          <SaveFailure saved={saved} />
          <OutcomeNotice saved={saved} />
          <UploadNotice upload={upload} />
          <GatherNotice editionId={edition.id} editable={editable} />
          <DeliveryNotice
            editionId={edition.id}
            editable={editable}
            onOpen={() => setPanel({ kind: "deliveries" })}
          />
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
              onOpenComments={openComments}
              onOpenSource={(record) => setPanel({ kind: "source", record })}
            />
          ) : (
            <NoRecords editionId={edition.id} editable={editable} />
          )}
          <Panels
            editionId={edition.id}
            comparison={comparison}
            saved={saved}
            editable={editable}
            onFiles={upload.mutate}
          />
        </div>
      </main>
      <ReplaceDialog saved={saved} />
      <LeaveGuard />
    </DropArea>
  );
}
