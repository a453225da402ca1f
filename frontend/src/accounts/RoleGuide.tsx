import { Fragment } from "react";
import styles from "./Accounts.module.css";
import { roles } from "./roles";

export function RoleGuide() {
  return (
    <dl className={styles.roles}>
      {roles.map(({ value, label, may }) => (
        <Fragment key={value}>
          <dt>{label}</dt>
          <dd>{may}</dd>
        </Fragment>
      ))}
    </dl>
  );
}
