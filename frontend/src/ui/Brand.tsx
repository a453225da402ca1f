import styles from "./Brand.module.css";

export function Brand() {
  return (
    <span className={styles.brand}>
      <img src="/icon.svg" alt="" width={20} height={20} />
      marcgrid
    </span>
  );
}
