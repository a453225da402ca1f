import { useQuery } from "@tanstack/react-query";
import { Link } from "react-router";
import { SiteBar } from "../app/SiteBar";
import { Page } from "../ui/Page";
import { LoadFailed, Loading, Placeholder } from "../ui/Placeholder";
import { Table } from "../ui/Table";
import { formatTime } from "../ui/wording";
import styles from "./Collections.module.css";
import { ImportButton } from "./ImportButton";
import { NewCollectionButton } from "./NewCollectionButton";
import { Progress } from "./Progress";
import { collectionsQuery } from "./queries";

export function CollectionsPage() {
  return (
    <>
      <title>Collections – marcgrid</title>
      <SiteBar />
      <Page>
        <header className={styles.head}>
          <h1>Collections</h1>
          <NewCollectionButton />
          <ImportButton />
        </header>
        <CollectionList />
      </Page>
    </>
  );
}

function CollectionList() {
  const list = useQuery(collectionsQuery);
  if (list.isPending) return <Loading what="the collections" />;
  if (list.isError) {
    return <LoadFailed what="the collections" error={list.error} onRetry={list.refetch} />;
  }
  if (list.data.items.length === 0) {
    return (
      <Placeholder title="No collections yet">
        <p>
          Each row of an imported list, sheet or MARC file becomes an edition, with its records
          gathered and one proposed. Or make an empty collection, and put editions into it.
        </p>
      </Placeholder>
    );
  }
  return (
    <Table label="Collections" heads={["Name", "Progress", "Made"]}>
      {list.data.items.map((collection) => (
        <tr key={collection.id}>
          <th scope="row">
            <Link to={`/collections/${collection.id}`}>
              <bdi>{collection.name}</bdi>
            </Link>
          </th>
          <td>
            <Progress collection={collection} />
          </td>
          <td>
            <time dateTime={collection.createdAt}>{formatTime(collection.createdAt)}</time>
          </td>
        </tr>
      ))}
    </Table>
  );
}
