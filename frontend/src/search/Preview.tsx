import { useQuery } from "@tanstack/react-query";
import type { Hit } from "../api/types";
import { RecordFields } from "../marc/RecordFields";
import { LoadFailed, Loading } from "../ui/Placeholder";
import { previewQuery } from "./queries";

/** A hit's record, fetched only if the search did not bring it along. */
export function Preview({
  source,
  hit,
}: {
  source: string;
  hit: Pick<Hit, "identifier" | "record">;
}) {
  const fetched = useQuery({ ...previewQuery(source, hit.identifier), enabled: !hit.record });
  const record = hit.record ?? fetched.data?.record;
  if (record) return <RecordFields record={record} />;
  return fetched.isError ? (
    <LoadFailed what="the record" error={fetched.error} onRetry={fetched.refetch} />
  ) : (
    <Loading what="the record" />
  );
}
