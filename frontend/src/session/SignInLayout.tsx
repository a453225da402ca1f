import type { ReactNode } from "react";
import { Brand } from "../ui/Brand";
import styles from "./SignInLayout.module.css";

/** The frame of the pages that are seen before signing in. */
export function SignInLayout({ title, children }: { title: string; children: ReactNode }) {
  return (
    <main className={styles.layout}>
      <title>{`${title} – marcgrid`}</title>
      <Brand />
      <div className={styles.card}>
        <h1>{title}</h1>
        {children}
      </div>
    </main>
  );
}
