import type { ReactNode } from "react";
import { Link } from "react-router";
import { Brand } from "./Brand";
import styles from "./TopBar.module.css";

/** The one bar above every page: the way home, the page's own heading, then its actions. */
export function TopBar({ children, actions }: { children?: ReactNode; actions: ReactNode }) {
  return (
    <header className={styles.bar}>
      <Link to="/" className={styles.home} title="All editions">
        <Brand />
      </Link>
      {children && <div className={styles.heading}>{children}</div>}
      <div className={styles.actions}>{actions}</div>
    </header>
  );
}
