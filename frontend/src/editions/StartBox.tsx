import { keepPreviousData, useMutation, useQuery, useQueryClient } from "@tanstack/react-query";
import { FileUp } from "lucide-react";
import { useId, useState } from "react";
import { Link, useLocation, useNavigate } from "react-router";
import { useDebounce } from "use-debounce";
import type { Edition, NewEdition, Interpretation } from "../api/types";
import { Button } from "../ui/Button";
import { FilesButton } from "../ui/FilesButton";
import { Form } from "../ui/Form";
import { ErrorNotice, Notice } from "../ui/Notice";
import { createEdition, createEditionFromFiles, interpretationsQuery } from "./queries";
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

  const open = (edition?: Edition) => edition && navigate(`/editions/${edition.id}`);
  const start = useMutation({
    // Enter may be pressed before the interpretations of the latest text have loaded.
    mutationFn: async ({ anyway }: { anyway: boolean }) => {
      const { items } = await client.query(interpretationsQuery(text));
      const taken = choose(items, kind);
      if (!anyway && (taken?.warning ?? taken?.existing)) return undefined;
      return createEdition(newEdition(text, taken));
    },
    onSuccess: open,
  });
  const startFromFiles = useMutation({ mutationFn: createEditionFromFiles, onSuccess: open });
  const startAnyway = (label: string) => (
    <Button small disabled={start.isPending} onClick={() => start.mutate({ anyway: true })}>
      {label}
    </Button>
  );

  return (
    <Form className={styles.start} onSubmit={() => start.mutate({ anyway: false })}>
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
        <FilesButton icon={FileUp} multiple onFiles={startFromFiles.mutate}>
          From a file…
        </FilesButton>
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
      {chosen?.warning && (
        <Notice tone="caution" actions={startAnyway("Start anyway")}>
          {chosen.warning}
        </Notice>
      )}
      {chosen?.existing && (
        <Notice tone="caution" actions={startAnyway("Start another")}>
          An edition has this {chosen.label} already:{" "}
          <Link to={`/editions/${chosen.existing.id}`}>
            <bdi>{chosen.existing.name}</bdi>
          </Link>{" "}
          ({chosen.existing.controlNumber}).
        </Notice>
      )}
      {chosen?.unavailable && !chosen.existing && (
        <Notice tone="caution">
          <p>{chosen.unavailable}</p>
          <p>You can still start the edition: the local catalogue will be asked.</p>
        </Notice>
      )}
      <ErrorNotice error={start.error ?? startFromFiles.error} />
      <p className="quiet">
        Has no source got it? <Link to="/describe">Describe the item in plain words</Link>, or see{" "}
        <Link to="/descriptions">my descriptions</Link>.
      </p>
    </Form>
  );
}
