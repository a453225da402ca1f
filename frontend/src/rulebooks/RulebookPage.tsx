import type { ReactNode } from "react";
import { Link, useParams } from "react-router";
import { SiteBar } from "../app/SiteBar";
import { LoadFailed, Loading, Placeholder } from "../ui/Placeholder";
import { pageOf, type Kind, type Rulebook, useRulebooks } from "./kind";
import { RulebookEditor } from "./RulebookEditor";

interface RulebookPageProps<T extends Rulebook> {
  kind: Kind<T>;
  /** Shows what a text without mistakes does. */
  aside: (checked: T) => ReactNode;
}

/** One rulebook or, under the name +, a new one. */
export function RulebookPage<T extends Rulebook>({ kind, aside }: RulebookPageProps<T>) {
  const { name = "" } = useParams();
  const { data: books, error, refetch } = useRulebooks(kind);
  const book = books?.find((book) => book.name === name);
  return (
    <>
      <title>{`${book?.name ?? kind.title} – marcgrid`}</title>
      <SiteBar />
      {book || name === "+" ? (
        <RulebookEditor key={kind.noun + name} kind={kind} book={book} aside={aside} />
      ) : error ? (
        <LoadFailed what={`the ${kind.noun}`} error={error} onRetry={refetch} />
      ) : books ? (
        <Placeholder title={`There is no such ${kind.noun}`}>
          <Link to={pageOf(kind)}>See those that there are</Link>
        </Placeholder>
      ) : (
        <Loading what={`the ${kind.noun}`} />
      )}
    </>
  );
}
