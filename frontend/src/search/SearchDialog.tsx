import { ExternalLink, Plus } from "lucide-react";
import { type KeyboardEvent, useId, useState } from "react";
import type { Column, Edition } from "../api/types";
import { JobNotices } from "../sources/JobNotices";
import { useStartFetch } from "../sources/jobs";
import { Button, LinkButton } from "../ui/Button";
import { Dialog } from "../ui/Dialog";
import { Form } from "../ui/Form";
import { ErrorNotice } from "../ui/Notice";
import { Placeholder } from "../ui/Placeholder";
import { Preview } from "./Preview";
import { Answers, ResultOption } from "./Results";
import styles from "./Search.module.css";
import { type Result, useSearch } from "./useSearch";

interface SearchDialogProps {
  edition: Edition;
  columns: Column[];
  onClose: () => void;
}

/** Searches every source by words. The focus stays in the box: arrows choose, Enter attaches. */
export function SearchDialog({ edition, columns, onClose }: SearchDialogProps) {
  const id = useId();
  const [typed, setTyped] = useState(edition.name);
  const [q, setQ] = useState(edition.name);
  const [chosenKey, setChosenKey] = useState<string>();
  const [picked, setPicked] = useState(false);
  const start = useStartFetch(edition.id);
  const answers = useSearch(q);
  const results = answers.flatMap((answer) => answer.results);
  const chosen = results.find(({ key }) => key === chosenKey);
  // The choice is stored at once, so that a later answer does not change what Enter attaches.
  if (!chosen && results[0]) setChosenKey(results[0].key);

  // After a failure Enter means "try again", until a person has picked a record.
  const enterRetries = !picked && answers.some(({ failed }) => failed);

  function pick({ key }: Result) {
    setChosenKey(key);
    setPicked(true);
  }

  const isAttached = ({ source, hit }: Result) =>
    columns.some((column) => column.source === source.name && column.identifier === hit.identifier);

  function attach(result: Result) {
    if (isAttached(result) || start.isPending) return;
    start.mutate({ source: result.source.name, identifier: result.hit.identifier, query: q });
  }

  function search() {
    if (typed.trim() === q) {
      for (const { error, askAgain } of answers) if (error) void askAgain?.();
    } else {
      setQ(typed.trim());
      setChosenKey(undefined);
      setPicked(false);
    }
  }

  function onKeyDown(event: KeyboardEvent) {
    if (!chosen || event.nativeEvent.isComposing) return;
    if (event.key === "ArrowDown" || event.key === "ArrowUp") {
      event.preventDefault();
      const next = results[results.indexOf(chosen) + (event.key === "ArrowDown" ? 1 : -1)];
      pick(next ?? chosen);
    } else if (event.key === "Enter" && typed.trim() === q) {
      event.preventDefault();
      if (enterRetries) search();
      else attach(chosen);
    }
  }

  return (
    <Dialog title="Search the sources" className={styles.dialog} onClose={onClose}>
      <Form className={styles.ask} onSubmit={search}>
        <input
          dir="auto"
          role="combobox"
          autoComplete="off"
          required
          aria-label="Title, or title / author"
          placeholder="Title, or title / author"
          aria-expanded={results.length > 0}
          aria-controls={id}
          aria-activedescendant={chosen && `${id}-${chosen.key}`}
          value={typed}
          onChange={(event) => setTyped(event.target.value)}
          onKeyDown={onKeyDown}
        />
        <Button type="submit">Search</Button>
      </Form>
      <Answers answers={answers} />
      <div className={styles.found}>
        {chosen ? (
          <>
            <div
              id={id}
              role="listbox"
              aria-label="Records found"
              tabIndex={0}
              onKeyDown={onKeyDown}
            >
              {results.map((result) => (
                <ResultOption
                  key={result.key}
                  id={`${id}-${result.key}`}
                  result={result}
                  selected={result === chosen}
                  attached={isAttached(result)}
                  onSelect={() => pick(result)}
                />
              ))}
            </div>
            {/* eslint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- so that the keys can scroll it */}
            <section className={styles.preview} aria-label="Preview" tabIndex={0}>
              <Preview source={chosen.source.name} hit={chosen.hit} />
            </section>
          </>
        ) : (
          answers.length > 0 &&
          answers.every(({ waiting }) => !waiting) && (
            <Placeholder title="Nothing was found">
              <p>Try fewer words of the title, or leave out the author.</p>
            </Placeholder>
          )
        )}
      </div>
      <JobNotices editionId={edition.id} editable />
      <ErrorNotice error={start.error} />
      <div className={styles.foot}>
        <p className="quiet">
          {enterRetries
            ? "Enter asks the source that failed again. To attach a record, choose it with ↑ and ↓ first."
            : "↑ and ↓ choose a record. Enter attaches it, or searches for new words."}
        </p>
        {chosen?.hit.link && (
          <LinkButton icon={ExternalLink} href={chosen.hit.link} target="_blank" rel="noreferrer">
            Visit
          </LinkButton>
        )}
        <Button onClick={onClose}>Close</Button>
        <Button
          variant="primary"
          icon={Plus}
          disabled={!chosen || isAttached(chosen)}
          onClick={() => chosen && attach(chosen)}
        >
          Attach
        </Button>
      </div>
    </Dialog>
  );
}
