import { useAddress } from "../app/address";
import { SiteBar } from "../app/SiteBar";
import { ImportButton } from "../collections/ImportButton";
import { ReturnedNotice } from "../describe/ReturnedNotice";
import { useRights } from "../session/session";
import { PlaceholderNotice, UnusedSettingsNotice } from "../settings/SetupNotices";
import { Page } from "../ui/Page";
import { Switch } from "../ui/Switch";
import { EditionBrowser } from "./EditionBrowser";
import { StartBox } from "./StartBox";

const views = [
  { value: false, label: "Current" },
  { value: true, label: "Deleted" },
];

export function EditionsPage() {
  const { mayEdit } = useRights();
  const [address, change] = useAddress();
  const deleted = address.has("deleted");
  return (
    <>
      <title>Editions – marcgrid</title>
      <SiteBar />
      <Page>
        <PlaceholderNotice />
        <UnusedSettingsNotice />
        {mayEdit && <ReturnedNotice />}
        {mayEdit && <StartBox />}
        <EditionBrowser deleted={deleted}>
          <h1>Editions</h1>
          <Switch
            label="Show"
            options={views}
            value={deleted}
            onChange={(deleted) => change({ deleted })}
          />
          <ImportButton />
        </EditionBrowser>
      </Page>
    </>
  );
}
