import { useQuery } from "@tanstack/react-query";
import { useParams } from "react-router";
import { SiteBar } from "../app/SiteBar";
import { useRights } from "../session/session";
import { LoadFailed, Loading, Placeholder } from "../ui/Placeholder";
import { Correction } from "./Correction";
import { formsQuery } from "./description";
import { NewDescription } from "./NewDescription";

export function DescribePage() {
  const { data: forms, error, refetch } = useQuery(formsQuery);
  const { mayEdit } = useRights();
  const { editionId } = useParams();
  return (
    <>
      <title>{`${editionId ? "Correct a description" : "Describe an item"} – marcgrid`}</title>
      <SiteBar />
      {!mayEdit ? (
        <Placeholder title="A viewer cannot describe items">
          <p>Ask an admin to make you a contributor.</p>
        </Placeholder>
      ) : forms && editionId ? (
        <Correction key={editionId} id={editionId} forms={forms} />
      ) : forms ? (
        <NewDescription forms={forms} />
      ) : error ? (
        <LoadFailed what="the form" error={error} onRetry={refetch} />
      ) : (
        <Loading what="the form" />
      )}
    </>
  );
}
