import { useQuery } from "@tanstack/react-query";
import { SiteBar } from "../app/SiteBar";
import { useRights } from "../session/session";
import { LoadFailed, Loading, Placeholder } from "../ui/Placeholder";
import { formsQuery } from "./description";
import { PlainForm } from "./PlainForm";

export function DescribePage() {
  const { data: forms, error, refetch } = useQuery(formsQuery);
  const { mayEdit } = useRights();
  return (
    <>
      <title>Describe an item – marcgrid</title>
      <SiteBar />
      {!mayEdit ? (
        <Placeholder title="A viewer cannot describe items">
          <p>Ask an admin to make you a contributor.</p>
        </Placeholder>
      ) : forms ? (
        <PlainForm forms={forms} />
      ) : error ? (
        <LoadFailed what="the form" error={error} onRetry={refetch} />
      ) : (
        <Loading what="the form" />
      )}
    </>
  );
}
