import { useMutation } from "@tanstack/react-query";
import { Play } from "lucide-react";
import type { ReactNode } from "react";
import { useNavigate } from "react-router";
import { api, unwrap } from "../api/client";
import { useRights } from "../session/session";
import { Button } from "../ui/Button";
import { ErrorNotice } from "../ui/Notice";
import { runAddress } from "./addresses";
import styles from "./Duplicates.module.css";

interface StartRunProps {
  dumps: string[];
  action: string;
  primary?: boolean;
  /** The heading that the button stands beside. */
  children: ReactNode;
}

/** A header with a button that starts a run and opens it. */
export function StartRun({ dumps, action, primary, children }: StartRunProps) {
  const navigate = useNavigate();
  const { mayLoad } = useRights();
  const start = useMutation({
    mutationFn: () => unwrap(api.POST("/duplicates/runs", { body: { dumps } })),
    onSuccess: ({ id }) => navigate(runAddress(id)),
  });
  return (
    <>
      <header className={styles.head}>
        {children}
        {mayLoad && (
          <Button
            variant={primary ? "primary" : "plain"}
            icon={Play}
            title={dumps.length ? undefined : "Tick a dump first"}
            disabled={!dumps.length || start.isPending}
            onClick={() => start.mutate()}
          >
            {action}
          </Button>
        )}
      </header>
      <ErrorNotice error={start.error} />
    </>
  );
}
