import type { ReactNode } from "react";
import { Brand } from "../ui/Brand";
import styles from "./Doorway.module.css";

/** The frame of the pages that are seen before signing in. */
export function Doorway({ title, children }: { title: string; children: ReactNode }) {
  return (
    <main className={styles.doorway}>
      <title>{`${title} – marcgrid`}</title>
      <Brand />
      <div className={styles.card}>
        <h1>{title}</h1>
        {children}
      </div>
    </main>
  );
}
