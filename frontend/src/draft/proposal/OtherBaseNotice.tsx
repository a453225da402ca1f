import { useQuery } from "@tanstack/react-query";
import type { Draft } from "../../api/types";
import { Notice } from "../../ui/Notice";
import { entriesOf } from "../change";
import { hasOtherBase } from "./proposal";
import { ProposeButton } from "./ProposeButton";
import { proposalQuery } from "./queries";

/** Says so when the sources have changed, and the proposed fields are no longer from the base. */
export function OtherBaseNotice({ editionId, saved }: { editionId: string; saved: Draft }) {
  const { data, isFetching } = useQuery(proposalQuery(editionId));
  if (isFetching || !data?.base || !hasOtherBase(entriesOf(saved), data.base.record)) return null;
  return (
    <Notice actions={<ProposeButton small>Propose again</ProposeButton>}>
      The base is now <bdi>{data.base.source}</bdi>, but the proposed fields are from an earlier
      one.
    </Notice>
  );
}
