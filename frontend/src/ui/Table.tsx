import type { ReactNode } from "react";
import styles from "./Table.module.css";

interface TableProps {
  label: string;
  heads: string[];
  children: ReactNode;
}

export function Table({ label, heads, children }: TableProps) {
  return (
    <div className={styles.frame}>
      <table aria-label={label}>
        <thead>
          <tr>
            {heads.map((head) => (
              <th key={head}>{head}</th>
            ))}
          </tr>
        </thead>
        <tbody>{children}</tbody>
      </table>
    </div>
  );
}
