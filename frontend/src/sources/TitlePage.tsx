import { useState } from "react";
import { titlePageAddress } from "./queries";
import styles from "./TitlePage.module.css";

/** The scan's title page, to check the records against. */
export function TitlePage({ editionId, record }: { editionId: string; record: string }) {
  const [missing, setMissing] = useState(false);
  const address = titlePageAddress(editionId, record);
  if (missing) return <p className="quiet">No title page could be had for this scan.</p>;
  return (
    <a className={styles.page} href={address} target="_blank" rel="noreferrer">
      <img src={address} alt="Title page of the scan" onError={() => setMissing(true)} />
      Open at full size
    </a>
  );
}
