import { useParams, useSearchParams } from "react-router";
import { SiteBar } from "../app/SiteBar";
import { EditionBrowser } from "../editions/EditionBrowser";
import { Page } from "../ui/Page";
import { LoadFailed, Loading } from "../ui/Placeholder";
import { Shelves } from "../ui/Shelves";
import styles from "./Collections.module.css";
import { Progress } from "./Progress";
import { useCollection } from "./queries";
import { Report } from "./Report";
import { RulesButton } from "./RulesButton";

/** One batch: how far it has come, its editions, and what happened to each row. */
export function CollectionPage() {
  const { collectionId = "" } = useParams();
  const { data: collection, error, refetch } = useCollection(collectionId);
  const [address, setAddress] = useSearchParams();
  const shelf = address.has("report") ? "Report" : "Editions";
  const shelves = (
    <Shelves
      options={["Editions", "Report"]}
      value={shelf}
      onChange={(next) =>
        setAddress(next === "Report" ? { report: "true" } : {}, { replace: true })
      }
    />
  );

  return (
    <>
      <title>{`${collection?.name ?? "Collection"} – marcgrid`}</title>
      <SiteBar />
      <Page>
        {collection ? (
          <>
            <header className={styles.head}>
              <h1 dir="auto">{collection.name}</h1>
              <Progress collection={collection} />
              <RulesButton collection={collection} />
            </header>
            {shelf === "Report" ? (
              <Report collectionId={collection.id}>{shelves}</Report>
            ) : (
              <EditionBrowser collection={collection.id}>{shelves}</EditionBrowser>
            )}
          </>
        ) : error ? (
          <LoadFailed what="the collection" error={error} onRetry={refetch} />
        ) : (
          <Loading what="the collection" />
        )}
      </Page>
    </>
  );
}
