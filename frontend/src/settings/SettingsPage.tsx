import { useQuery } from "@tanstack/react-query";
import { Link, useParams } from "react-router";
import { SiteBar } from "../app/SiteBar";
import bar from "../app/SiteBar.module.css";
import { useUser } from "../session/session";
import { Page } from "../ui/Page";
import { LoadFailed, Loading, Placeholder } from "../ui/Placeholder";
import { settingsQuery } from "./queries";
import { SectionPanel } from "./SectionPanel";

export function SettingsPage() {
  const isAdmin = useUser().role === "admin";
  return (
    <>
      <title>Settings – marcgrid</title>
      <SiteBar />
      <Page>
        <h1>Settings</h1>
        {isAdmin ? (
          <Sections />
        ) : (
          <Placeholder title="Only admins change the settings">
            <p>Ask an admin to add a source or to set the code of the library.</p>
          </Placeholder>
        )}
      </Page>
    </>
  );
}

function Sections() {
  const params = useParams();
  const settings = useQuery(settingsQuery);
  if (settings.isPending) return <Loading what="the settings" />;
  if (settings.isLoadingError)
    return <LoadFailed what="the settings" error={settings.error} onRetry={settings.refetch} />;
  const sections = settings.data.items;
  const shown = sections.find(({ name }) => name === params.section) ?? sections[0];
  return (
    <>
      <nav className={bar.pages} aria-label="Sections of the settings">
        {sections.map(({ name, title }) => (
          <Link
            key={name}
            to={`/settings/${name}`}
            aria-current={name === shown?.name ? "page" : undefined}
          >
            {title}
          </Link>
        ))}
      </nav>
      {shown && <SectionPanel key={shown.name} section={shown} />}
    </>
  );
}
