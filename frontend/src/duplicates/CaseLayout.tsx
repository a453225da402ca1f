import { Undo2 } from "lucide-react";
import type { ReactNode } from "react";
import { Link, useLocation } from "react-router";
import { SiteBar } from "../app/SiteBar";
import { useKeys } from "../keys/useKeys";
import { Button } from "../ui/Button";
import { ErrorNotice } from "../ui/Notice";
import { runAddress } from "./addresses";
import type { Answering } from "./answering";
import styles from "./Case.module.css";

interface CaseLayoutProps {
  run: string;
  title: string;
  answering: Answering;
  children: ReactNode;
}

/** The page around a doubt or a cluster, with the last answer and its undo. */
export function CaseLayout({ run, title, answering, children }: CaseLayoutProps) {
  const { search } = useLocation();
  useKeys();
  return (
    <div className={styles.screen}>
      <title>{`${title} – marcgrid`}</title>
      <SiteBar />
      <main className={styles.page} data-once>
        <header className={styles.head}>
          <h1>{title}</h1>
          <Link to={runAddress(run) + search}>Back to the run</Link>
          <p className={styles.last} role="status" dir="auto">
            {answering.last}
          </p>
          {answering.last && (
            <Button
              icon={Undo2}
              aria-keyshortcuts="U"
              disabled={answering.busy}
              onClick={answering.undo}
            >
              Undo <kbd aria-hidden>U</kbd>
            </Button>
          )}
        </header>
        <ErrorNotice error={answering.error} />
        {children}
      </main>
    </div>
  );
}
