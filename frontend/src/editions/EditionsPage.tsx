import { useAddressPart } from "../app/address";
import { SiteBar } from "../app/SiteBar";
import { ImportButton } from "../collections/ImportButton";
import { useRights } from "../session/session";
import { Page } from "../ui/Page";
import { Shelves } from "../ui/Shelves";
import { EditionBrowser } from "./EditionBrowser";
import { StartBox } from "./StartBox";

export function EditionsPage() {
  const { mayEdit } = useRights();
  const [deleted, setDeleted] = useAddressPart("deleted");
  return (
    <>
      <title>Editions – marcgrid</title>
      <SiteBar />
      <Page>
        {mayEdit && <StartBox />}
        <EditionBrowser deleted={deleted !== null}>
          <h1>Editions</h1>
          <Shelves
            options={["Current", "Deleted"]}
            value={deleted === null ? "Current" : "Deleted"}
            onChange={(shelf) => setDeleted(shelf === "Deleted" ? "true" : undefined)}
          />
          <ImportButton />
        </EditionBrowser>
      </Page>
    </>
  );
}
