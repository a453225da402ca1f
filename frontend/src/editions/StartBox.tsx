import { keepPreviousData, useMutation, useQuery, useQueryClient } from "@tanstack/react-query";
import { useId, useState } from "react";
import { Link, useLocation, useNavigate } from "react-router";
import { useDebounce } from "use-debounce";
import type { NewEdition, Reading } from "../api/types";
import { Button } from "../ui/Button";
import { Form } from "../ui/Form";
import { ErrorNotice, Notice } from "../ui/Notice";
import { createEdition, readingsQuery } from "./queries";
import styles from "./StartBox.module.css";

function choose(readings: Reading[], kind?: Reading["kind"]): Reading | undefined {
  return readings.find((reading) => reading.kind === kind) ?? readings[0];
}

function newEdition(text: string, reading?: Reading): NewEdition {
  if (!reading || reading.kind === "name") return { name: text };
  return { kind: reading.kind, value: reading.value };
}

/** One box for whatever the cataloguer has in hand. It says what it takes the text for. */
export function StartBox() {
  const id = useId();
  const client = useQueryClient();
  const navigate = useNavigate();
  const { search } = useLocation();
  const [typed, setTyped] = useState("");
  const [kind, setKind] = useState<Reading["kind"]>();
  const text = typed.trim();
  const [settled] = useDebounce(text, 150);

  const query = useQuery({
    ...readingsQuery(settled),
    enabled: settled !== "",
    placeholderData: keepPreviousData,
  });
  const readings = text && settled ? (query.data?.items ?? []) : [];
  const chosen = choose(readings, kind);

  const start = useMutation({
    // Enter may come before the readings on show have caught up with the text.
    mutationFn: async () => {
      const { items } = await client.query(readingsQuery(text));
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
          aria-describedby={`${id}-reading`}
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
      <div id={`${id}-reading`} className={styles.readings} aria-live="polite">
        {chosen ? (
          <div role="radiogroup" aria-label="Taken as">
            <span>Taken as</span>
            {readings.map((reading) => (
              <label key={reading.kind}>
                <input
                  type="radio"
                  name={id}
                  checked={reading === chosen}
                  onChange={() => setKind(reading.kind)}
                />
                {reading.label}{" "}
                {reading.kind !== "name" && reading.kind !== "search" && (
                  <code>{reading.value}</code>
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
        Has no source got it? <Link to="/describe">Describe the item in plain words</Link>.
      </p>
    </Form>
  );
}
