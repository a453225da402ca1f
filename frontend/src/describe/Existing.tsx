import { useInfiniteQuery, useMutation, useQuery } from "@tanstack/react-query";
import { Link, useNavigate } from "react-router";
import { useDebounce } from "use-debounce";
import type { Hit } from "../api/types";
import { createEdition, editionListQuery } from "../editions/queries";
import { fromJson, isDataField, isLinkage } from "../marc/field";
import { searchQuery } from "../search/queries";
import { Citation } from "../sources/Citation";
import { Button } from "../ui/Button";
import { ErrorNotice, Notice } from "../ui/Notice";
import styles from "./Describe.module.css";

const most = 3;

/** The editions and the catalogue's records that have a title like the one being typed. */
export function Existing({ title }: { title: string }) {
  const navigate = useNavigate();
  const [q] = useDebounce(title.trim(), 400);
  const enabled = q.length > 3;
  const list = useInfiniteQuery({ ...editionListQuery({ q, deleted: false }), enabled });
  const editions = list.data?.pages[0]?.items.slice(0, most) ?? [];
  const hits = useQuery({ ...searchQuery("local", q), enabled }).data?.items.slice(0, most) ?? [];
  const start = useMutation({
    mutationFn: (identifier: string) => createEdition({ source: "local", identifier }),
    onSuccess: (edition) => navigate(`/editions/${edition.id}`),
  });
  if (!enabled || editions.length + hits.length === 0) return null;
  return (
    <div className={styles.help}>
      <Notice>
        <strong>Is it one of these?</strong> Then it needs no new record.
        <ul>
          {editions.map(({ id, name }) => (
            <li key={id}>
              <Link to={`/editions/${id}`}>
                <bdi>{name}</bdi>
              </Link>{" "}
              <small>already an edition here</small>
            </li>
          ))}
          {hits.map((hit) => (
            <li key={hit.identifier} className={styles.hit}>
              <div>
                <Citation of={{ ...hit, title: titleInItsScript(hit) ?? hit.title }} />
                <small>in the library&apos;s catalogue</small>
              </div>
              <Button small disabled={start.isPending} onClick={() => start.mutate(hit.identifier)}>
                Start from this record
              </Button>
            </li>
          ))}
        </ul>
      </Notice>
      <ErrorNotice error={start.error} />
    </div>
  );
}

/** The title as the item prints it, which whoever holds the item can read. */
function titleInItsScript({ record }: Hit): string | undefined {
  return record?.fields
    .map(fromJson)
    .filter(isDataField)
    .find(({ subfields }) => subfields.find(isLinkage)?.value.startsWith("245"))
    ?.subfields.filter(({ code }) => "abnp".includes(code))
    .map(({ value }) => value)
    .join(" ")
    .replace(/[\s/:;=.]+$/, "");
}
