import { useShallow } from "zustand/shallow";
import { Badge } from "../ui/Badge";
import { useLive } from "./live";
import styles from "./Visitors.module.css";

function useNames(row?: string): string[] {
  return useLive(
    useShallow(({ visitors }) => [
      ...new Set(visitors.filter((v) => row === undefined || v.row === row).map((v) => v.name)),
    ]),
  );
}

function Names({ names }: { names: string[] }) {
  return names.map((name) => (
    <bdi key={name} className={styles.name} title={`${name} is here`}>
      {name}
    </bdi>
  ));
}

/** Who else has the edition open. */
export function Visitors() {
  const names = useNames();
  const broken = useLive(({ stream }) => stream === "broken");
  return (
    <div className={styles.visitors} role="group" aria-label="Also here">
      {broken ? <Badge tone="caution">Reconnecting…</Badge> : <Names names={names} />}
    </div>
  );
}

/** Who else is on a row. */
export function RowVisitors({ row }: { row: string }) {
  return <Names names={useNames(row)} />;
}
