import { useQuery } from "@tanstack/react-query";
import { Link, Navigate, useParams } from "react-router";
import { hasStatus } from "../api/client";
import { useAddressPart } from "../app/address";
import { DraftProvider } from "../draft/DraftContext";
import { draftQuery } from "../draft/queries";
import { editionQuery } from "../editions/queries";
import { gridQuery } from "../grid/queries";
import { UserMenu } from "../session/UserMenu";
import { LoadFailed, Loading, Placeholder } from "../ui/Placeholder";
import { TopBar } from "../ui/TopBar";
import { useLayout } from "./view";
import { Workbench } from "./Workbench";

/** Loads an edition, and says why if there is none to work on. */
export function WorkbenchPage() {
  const { editionId = "" } = useParams();
  const [layout] = useLayout();
  const [showJoined] = useAddressPart("joined");
  const edition = useQuery(editionQuery(editionId));
  const comparison = useQuery(gridQuery(editionId, layout));
  const draft = useQuery(draftQuery(editionId, layout));

  const kept = showJoined ? undefined : edition.data?.joinedTo;

  // A refresh that fails leaves the data in place, and with it any unsaved work.
  if (edition.data && comparison.data && draft.data) {
    return (
      <DraftProvider key={`${editionId} ${layout}`} editionId={editionId} layout={layout}>
        <Workbench edition={edition.data} comparison={comparison.data} saved={draft.data} />
        {/* Beside the page and not in its place, so that unsaved work can hold it up. */}
        {kept && <Navigate to={`/editions/${kept}`} replace />}
      </DraftProvider>
    );
  }

  const queries = [edition, comparison, draft];
  const error = queries.find((query) => query.error)?.error;
  const reload = () => Promise.all(queries.map((query) => query.refetch()));
  return (
    <>
      <title>Edition – marcgrid</title>
      <TopBar actions={<UserMenu />} />
      <main>
        {hasStatus(edition.error, 404) ? (
          <Placeholder title="There is no such edition">
            <Link to="/">Go to the editions</Link>
          </Placeholder>
        ) : error ? (
          <LoadFailed what="the edition" error={error} onRetry={reload} />
        ) : (
          <Loading what="the edition" />
        )}
      </main>
    </>
  );
}
