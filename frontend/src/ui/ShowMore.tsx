import { Button } from "./Button";
import styles from "./ShowMore.module.css";

interface Pages {
  hasNextPage: boolean;
  isFetchingNextPage: boolean;
  fetchNextPage: () => Promise<unknown>;
}

/** Stands under a list that comes in pages, for as long as there is another. */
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
