import { Button } from "./Button";
import styles from "./ShowMore.module.css";

interface Pages {
  hasNextPage: boolean;
  isFetchingNextPage: boolean;
  fetchNextPage: () => Promise<unknown>;
}

/** A button under a paged list, shown while there is another page. */
export function ShowMore({ of: list }: { of: Pages }) {
  if (!list.hasNextPage) return null;
  return (
    <Button
      className={styles.more}
      disabled={list.isFetchingNextPage}
      onClick={() => void list.fetchNextPage()}
    >
      Show more
    </Button>
  );
}
