import type { Hit } from "../api/types";

/** Enough of a record to tell it from its neighbours in a list. */
export function Citation({ of }: { of: Pick<Hit, "title" | "author" | "imprint"> }) {
  return (
    <div>
      <strong>
        <bdi>{of.title || "Untitled"}</bdi>
      </strong>
      <p>
        <bdi>{of.author}</bdi>
        {of.author && of.imprint && " · "}
        <bdi>{of.imprint}</bdi>
      </p>
    </div>
  );
}
