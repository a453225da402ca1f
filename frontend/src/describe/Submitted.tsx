import { Link } from "react-router";
import { addressOf } from "../api/client";
import { Notice } from "../ui/Notice";
import styles from "./Describe.module.css";

const formats = { marc: "MARC 21", marcxml: "MARCXML", mods: "MODS", html: "Web page" };

/** Says where a description has gone, and offers its record as a file. */
export function Submitted({ id, name }: { id: string; name: string }) {
  return (
    <Notice>
      <p>
        <Link to={`/editions/${id}`}>
          <bdi>{name}</bdi>
        </Link>{" "}
        has gone to a cataloguer for review. The form is ready for the next item.
      </p>
      <p className={styles.downloads}>
        Download its record:
        {Object.entries(formats).map(([format, label]) => (
          <a key={format} href={addressOf(`/editions/${id}/export`, { format })} download>
            {label}
          </a>
        ))}
      </p>
    </Notice>
  );
}
