import { useEffect, useRef } from "react";
import { Citation } from "../sources/Citation";
import { Badge } from "../ui/Badge";
import { Spinner } from "../ui/Spinner";
import { counted } from "../ui/wording";
import styles from "./Search.module.css";
import type { Answer, Result } from "./useSearch";

function describe({ source: { label }, results, waiting, error }: Answer): string {
  if (waiting) return `${label}: searching…`;
  if (!error) return `${label}: ${counted(results.length, "record")}`;
  return error.message.startsWith(label) ? error.message : `${label}: ${error.message}`;
}

/** How each source has answered so far. */
export function Answers({ answers }: { answers: Answer[] }) {
  return (
    <ul className={styles.answers} aria-label="Sources asked" aria-live="polite">
      {answers.map((answer) => (
        <li key={answer.source.name} data-failed={Boolean(answer.error) && !answer.waiting}>
          {answer.waiting && <Spinner />}
          <bdi>{describe(answer)}</bdi>
        </li>
      ))}
    </ul>
  );
}

interface ResultOptionProps {
  id: string;
  result: Result;
  selected: boolean;
  attached: boolean;
  onSelect: () => void;
}

export function ResultOption({ id, result, selected, attached, onSelect }: ResultOptionProps) {
  const ref = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (selected) ref.current?.scrollIntoView({ block: "nearest" });
  }, [selected]);

  return (
    <div
      ref={ref}
      id={id}
      className={styles.result}
      role="option"
      tabIndex={-1}
      aria-selected={selected}
      onMouseDown={(event) => {
        event.preventDefault(); // keeps the focus in the search box
        onSelect();
      }}
    >
      <Citation of={result.hit} />
      <p className="quiet">
        <bdi>{result.source.label}</bdi> <code>{result.hit.identifier}</code>{" "}
        {attached && <Badge tone="good">attached</Badge>}
      </p>
    </div>
  );
}
