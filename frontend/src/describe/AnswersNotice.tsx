import { useQuery } from "@tanstack/react-query";
import { Link } from "react-router";
import { Notice } from "../ui/Notice";
import { keptQuery } from "./queries";

/** Leads from an edition that was made in the plain form back to its answers. */
export function AnswersNotice({ editionId }: { editionId: string }) {
  if (!useQuery(keptQuery(editionId)).data) return null;
  return (
    <Notice>
      This record was made of answers in plain words.{" "}
      <Link to={`/describe/${editionId}`}>Correct the answers</Link>, and every field that they make
      follows.
    </Notice>
  );
}
