import { useParams } from "react-router";
import { useAddress } from "../app/address";
import { SiteBar } from "../app/SiteBar";
import { EditionBrowser } from "../editions/EditionBrowser";
import { OverlayBar } from "../home/OverlayBar";
import { Page } from "../ui/Page";
import { LoadFailed, Loading } from "../ui/Placeholder";
import { Switch } from "../ui/Switch";
import styles from "./Collections.module.css";
import { Progress } from "./Progress";
import { useCollection } from "./queries";
import { Report } from "./Report";
import { RulesButton } from "./RulesButton";

const views = [
  { value: false, label: "Editions" },
  { value: true, label: "Report" },
];

/** One batch: how far it has come, its editions, and what happened to each row. */
export function CollectionPage() {
  const { collectionId = "" } = useParams();
  const { data: collection, error, refetch } = useCollection(collectionId);
  const [address, change] = useAddress();
  const report = address.has("report");
  const viewSwitch = (
    <Switch label="Show" options={views} value={report} onChange={(report) => change({ report })} />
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
            {collection.ourSystem && (
              <OverlayBar collectionId={collection.id} system={collection.ourSystem} />
            )}
            {report ? (
              <Report collectionId={collection.id} ours={Boolean(collection.ourSystem)}>
                {viewSwitch}
              </Report>
            ) : (
              <EditionBrowser collection={collection.id}>{viewSwitch}</EditionBrowser>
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
