import { keepPreviousData, useMutation, useQuery, useQueryClient } from "@tanstack/react-query";
import { useId, useState } from "react";
import { Link, useLocation, useNavigate } from "react-router";
import { useDebounce } from "use-debounce";
import type { NewEdition, Interpretation } from "../api/types";
import { Button } from "../ui/Button";
import { Form } from "../ui/Form";
import { ErrorNotice, Notice } from "../ui/Notice";
import { createEdition, interpretationsQuery } from "./queries";
import styles from "./StartBox.module.css";

function choose(
  interpretations: Interpretation[],
  kind?: Interpretation["kind"],
): Interpretation | undefined {
  return (
    interpretations.find((interpretation) => interpretation.kind === kind) ?? interpretations[0]
  );
}

function newEdition(text: string, interpretation?: Interpretation): NewEdition {
  if (!interpretation || interpretation.kind === "name") return { name: text };
  return { kind: interpretation.kind, value: interpretation.value };
}

/** One box for whatever the cataloguer has in hand. It shows how it interprets the text. */
export function StartBox() {
  const id = useId();
  const client = useQueryClient();
  const navigate = useNavigate();
  const { search } = useLocation();
  const [typed, setTyped] = useState("");
  const [kind, setKind] = useState<Interpretation["kind"]>();
  const text = typed.trim();
  const [settled] = useDebounce(text, 150);

  const query = useQuery({
    ...interpretationsQuery(settled),
    enabled: settled !== "",
    placeholderData: keepPreviousData,
  });
  const interpretations = text && settled ? (query.data?.items ?? []) : [];
  const chosen = choose(interpretations, kind);

  const start = useMutation({
    // Enter may be pressed before the interpretations of the latest text have loaded.
    mutationFn: async () => {
      const { items } = await client.query(interpretationsQuery(text));
      return createEdition(newEdition(text, choose(items, kind)));
    },
    onSuccess: (edition) => navigate(`/editions/${edition.id}`),
  });

  return (
    <Form className={styles.start} onSubmit={() => start.mutate()}>
      <label htmlFor={id} className={styles.title}>
        Start an edition
      </label>
      <div className={styles.entry}>
        <input
          id={id}
          dir="auto"
          autoComplete="off"
          // eslint-disable-next-line jsx-a11y/no-autofocus -- the work begins here, unless a link asked for a list
          autoFocus={search === ""}
          required
          aria-describedby={`${id}-interpretation`}
          value={typed}
          onChange={(event) => {
            setTyped(event.target.value);
            setKind(undefined);
          }}
        />
        <Button type="submit" variant="primary" disabled={start.isPending}>
          {newEdition(text, chosen).kind ? "Start and gather" : "Start"}
        </Button>
      </div>
      <div id={`${id}-interpretation`} className={styles.interpretations} aria-live="polite">
        {chosen ? (
          <div role="radiogroup" aria-label="Taken as">
            <span>Taken as</span>
            {interpretations.map((interpretation) => (
              <label key={interpretation.kind}>
                <input
                  type="radio"
                  name={id}
                  checked={interpretation === chosen}
                  onChange={() => setKind(interpretation.kind)}
                />
                {interpretation.label}{" "}
                {interpretation.kind !== "name" && interpretation.kind !== "search" && (
                  <code>{interpretation.value}</code>
                )}
              </label>
            ))}
          </div>
        ) : (
          "Type an ISBN, ISSN, LCCN, OCLC number, CTS URN or Internet Archive address; a title / author; or just a name."
        )}
      </div>
      {chosen?.unavailable && (
        <Notice tone="caution">
          <p>{chosen.unavailable}</p>
          <p>You can still start the edition: the local catalogue will be asked.</p>
        </Notice>
      )}
      <ErrorNotice error={start.error} />
      <p className="quiet">
        Has no source got it? <Link to="/describe">Describe the item in plain words</Link>, or see{" "}
        <Link to="/descriptions">my descriptions</Link>.
      </p>
    </Form>
  );
}
