import type { Column } from "../api/types";
import { nameOf } from "../grid/picking";
import { verdictNames } from "../grid/verdicts";
import { Notice } from "../ui/Notice";

/** Warns when an export would be loaded over the record of another book. */
export function HomeNotice({ columns }: { columns: Column[] }) {
  const home = columns.find((column) => column.home);
  if (!home || home.verdict === "same") return null;
  return (
    <Notice tone="caution">
      <strong>Your home record may not be of this edition.</strong> The verdict on{" "}
      <bdi>{nameOf(home)}</bdi> is “{verdictNames[home.verdict]}”, yet an export will carry its
      number and holdings.
    </Notice>
  );
}
