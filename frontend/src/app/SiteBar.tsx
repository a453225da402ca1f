import { NavLink } from "react-router";
import { UserMenu } from "../session/UserMenu";
import { TopBar } from "../ui/TopBar";
import styles from "./SiteBar.module.css";

/** The top bar of every page but an edition's, which needs the room for its work. */
export function SiteBar() {
  return (
    <TopBar actions={<UserMenu />}>
      <nav className={styles.pages} aria-label="Pages">
        <NavLink to="/">Editions</NavLink>
        <NavLink to="/collections">Collections</NavLink>
        <NavLink to="/duplicates">Duplicates</NavLink>
        <NavLink to="/quality">Quality</NavLink>
        <NavLink to="/recipes">Recipes</NavLink>
        <NavLink to="/profiles">Profiles</NavLink>
        <NavLink to="/sources">Sources</NavLink>
        <NavLink to="/matching">Matching</NavLink>
      </nav>
    </TopBar>
  );
}
