import clsx from "clsx";
import { CircleAlert, Info, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import styles from "./Notice.module.css";
import { Spinner } from "./Spinner";

const icons = { info: Info, busy: Spinner, caution: TriangleAlert, error: CircleAlert };

interface NoticeProps {
  tone?: keyof typeof icons;
  actions?: ReactNode;
  children: ReactNode;
}

export function Notice({ tone = "info", actions, children }: NoticeProps) {
  const Icon = icons[tone];
  return (
    <div className={clsx(styles.notice, styles[tone])} role={tone === "error" ? "alert" : "status"}>
      <Icon />
      <div className={styles.text}>{children}</div>
      {actions && <div className={styles.actions}>{actions}</div>}
    </div>
  );
}

/** Says what went wrong, if anything did. */
export function ErrorNotice({ error }: { error: Error | null }) {
  return error && <Notice tone="error">{error.message}</Notice>;
}
