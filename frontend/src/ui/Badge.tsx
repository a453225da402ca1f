import clsx from "clsx";
import type { ReactNode } from "react";
import styles from "./Badge.module.css";

export type BadgeTone = "good" | "caution" | "danger";

/** A state or a count, in a word. */
export function Badge({ tone, children }: { tone?: BadgeTone; children: ReactNode }) {
  return <span className={clsx(styles.badge, tone && styles[tone])}>{children}</span>;
}
