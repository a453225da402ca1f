import { useQuery } from "@tanstack/react-query";
import { Link } from "react-router";
import { useUser } from "../session/session";
import { Notice } from "../ui/Notice";
import { settingsQuery, setupQuery } from "./queries";

/** Warns for as long as nobody has chosen the library's code. */
export function PlaceholderNotice() {
  const isAdmin = useUser().role === "admin";
  const code = useQuery(setupQuery).data?.placeholder;
  if (!code) return null;
  return (
    <Notice tone="caution">
      Exports name your library <code>{code}</code>, which is a placeholder.{" "}
      {isAdmin ? <Link to="/settings">Set its code</Link> : "Ask an admin to set its code"}.
    </Notice>
  );
}

/** Tells an admin of saved settings that are not in use, as after a restore without the key. */
export function UnusedSettingsNotice() {
  const isAdmin = useUser().role === "admin";
  const settings = useQuery({ ...settingsQuery, enabled: isAdmin });
  const section = settings.data?.items.find(({ entries }) => entries.some((e) => e.problem));
  if (!isAdmin || !section) return null;
  return (
    <Notice tone="caution">
      Some saved settings are not in use. See why under{" "}
      <Link to={`/settings/${section.name}`}>{section.title}</Link>.
    </Notice>
  );
}
