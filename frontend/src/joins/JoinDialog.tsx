import { useInfiniteQuery } from "@tanstack/react-query";
import { useState } from "react";
import { useDebounce } from "use-debounce";
import type { Edition } from "../api/types";
import { editionListQuery } from "../editions/queries";
import { StateBadge } from "../review/StateBadge";
import { Dialog } from "../ui/Dialog";
import { Form, SelectField, TextField } from "../ui/Form";
import { ErrorNotice } from "../ui/Notice";
import { ShowMore } from "../ui/ShowMore";
import { SubmitActions } from "../ui/SubmitActions";
import { counted } from "../ui/wording";
import styles from "./Joins.module.css";
import { useJoin } from "./queries";

/** Finds another edition of the same book, and makes one of the two. */
export function JoinDialog({ edition, onClose }: { edition: Edition; onClose: () => void }) {
  const [words, setWords] = useState(() => edition.name.split(" ").slice(0, 3).join(" "));
  const [q] = useDebounce(words.trim(), 200);
  const list = useInfiniteQuery(editionListQuery({ q, deleted: false }));
  const found = list.data?.pages.flatMap(({ items }) => items).filter((e) => e.id !== edition.id);
  const [chosen, setChosen] = useState<string>();
  const [keep, setKeep] = useState("this");
  const other = found?.find(({ id }) => id === chosen);
  const join = useJoin();

  function submit() {
    if (!other) return;
    const [kept, joined] = keep === "this" ? [edition, other] : [other, edition];
    join.mutate({ id: kept.id, other: joined.id }, { onSuccess: onClose });
  }

  return (
    <Dialog title="Join with another edition" className={styles.dialog} onClose={onClose}>
      <Form onSubmit={submit}>
        <TextField label="Find the other edition" type="search" value={words} onChange={setWords} />
        <div className={styles.found}>
          <div role="radiogroup" aria-label="Editions found">
            {found?.map((each) => (
              <Choice key={each.id} of={each} chosen={each === other} onChoose={setChosen} />
            ))}
          </div>
          {found?.length === 0 && <p className="quiet">No other edition has these words.</p>}
          <ShowMore of={list} />
        </div>
        {other && (
          <SelectField
            label="Keep the record and the number of"
            hint="It gets the sources and collections of both. The other stays readable, and you can part them again."
            options={[
              { value: "this", label: `This edition: ${summaryOf(edition)}` },
              { value: "other", label: `The other edition: ${summaryOf(other)}` },
            ]}
            value={keep}
            onChange={setKeep}
          />
        )}
        <ErrorNotice error={join.error ?? list.error} />
        <SubmitActions action="Join" pending={join.isPending || !other} onCancel={onClose} />
      </Form>
    </Dialog>
  );
}

function summaryOf({ controlNumber, sources, fields }: Edition): string {
  return `${controlNumber}, ${counted(sources, "source")}, ${counted(fields, "field")}`;
}

interface ChoiceProps {
  of: Edition;
  chosen: boolean;
  onChoose: (id: string) => void;
}

function Choice({ of: edition, chosen, onChoose }: ChoiceProps) {
  return (
    <div className={styles.choice}>
      <label>
        <input type="radio" name="other" checked={chosen} onChange={() => onChoose(edition.id)} />
        <span dir="auto">{edition.name}</span>
        <small className="quiet">{summaryOf(edition)}</small>
      </label>
      <StateBadge state={edition.state} />
      <a href={`/editions/${edition.id}`} target="_blank" title="Opens in a new tab">
        Look
      </a>
    </div>
  );
}
