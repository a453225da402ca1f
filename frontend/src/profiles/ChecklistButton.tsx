import { useQuery } from "@tanstack/react-query";
import { ClipboardList } from "lucide-react";
import { Badge } from "../ui/Badge";
import { Button } from "../ui/Button";
import { counted } from "../ui/wording";
import { checklistQuery, countOf, useProfilesOf } from "./queries";

/** Says how many elements of the edition's profile are still to fill, if it has a profile. */
export function ChecklistButton(props: { editionId: string; onClick: () => void }) {
  const [profile = ""] = useProfilesOf(props.editionId);
  const list = useQuery({ ...checklistQuery(props.editionId, profile), enabled: profile !== "" });
  if (!profile) return null;
  const elements = list.data?.elements;
  const [missing = 0, wrong = 0, questions = 0] = (["missing", "wrong", "question"] as const).map(
    (status) => countOf(elements ?? [], status),
  );
  return (
    <Button icon={ClipboardList} onClick={props.onClick}>
      Profile {missing > 0 && <Badge tone="danger">{missing} missing</Badge>}
      {wrong > 0 && <Badge tone="danger">{wrong} wrong</Badge>}
      {missing + wrong === 0 && questions > 0 && (
        <Badge tone="caution">{counted(questions, "question")}</Badge>
      )}
      {elements && missing + wrong + questions === 0 && <Badge tone="good">complete</Badge>}
      {list.isError && <Badge tone="danger">not checked</Badge>}
    </Button>
  );
}
