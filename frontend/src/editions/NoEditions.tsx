import { anyElement } from "../profiles/queries";
import { Placeholder } from "../ui/Placeholder";
import { isNarrowed, type ListFilters } from "./listFilters";

/** Says why a list is empty. The end of a queue is good news, and not a search that failed. */
export function NoEditions({ filters, deleted }: { filters: ListFilters; deleted: boolean }) {
  const { q, state, assignee, needsPerson, changedSinceApproval, collection, lacks } = filters;
  const onlyQueue = !changedSinceApproval && !q && !assignee && !deleted;
  if (onlyQueue && lacks && !state && !needsPerson) {
    return (
      <Placeholder title={lacks === anyElement ? "Every edition is complete" : "No edition lacks this"}>
        <p>An edition appears here while it lacks what the profile requires.</p>
      </Placeholder>
    );
  }
  if (onlyQueue && !lacks && state === "in-review" && !needsPerson) {
    return (
      <Placeholder title="Nothing is waiting for review">
        <p>An edition appears here when it is submitted.</p>
      </Placeholder>
    );
  }
  if (onlyQueue && !lacks && needsPerson && !state) {
    return (
      <Placeholder title="No edition needs a person">
        <p>An edition appears here when a batch cannot settle it.</p>
      </Placeholder>
    );
  }
  const filtered = isNarrowed({ state, assignee, needsPerson, changedSinceApproval, lacks });
  if (filtered || q) {
    return (
      <Placeholder title={deleted ? "No deleted edition matches" : "No edition matches"}>
        {filtered ? (
          <p>Try fewer filters{q && " or fewer words"}.</p>
        ) : (
          <p>
            Nothing was found for “<bdi>{q}</bdi>”. Try fewer words.
          </p>
        )}
      </Placeholder>
    );
  }
  return deleted ? (
    <Placeholder title="Nothing has been deleted">
      <p>A deleted edition waits here, with its sources and its record, until it is restored.</p>
    </Placeholder>
  ) : (
    <Placeholder title="No editions yet">
      <p>
        {collection
          ? "To put an edition into this collection, choose Collections… in its menu."
          : "An edition gathers the records that exist for one book, and the one you build from them."}
      </p>
    </Placeholder>
  );
}
