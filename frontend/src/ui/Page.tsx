import type { ReactNode } from "react";
import styles from "./Page.module.css";

/** The centred column of a page that is read from top to bottom. */
export function Page({ children }: { children: ReactNode }) {
  return <main className={styles.page}>{children}</main>;
}
