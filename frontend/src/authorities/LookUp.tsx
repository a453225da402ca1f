import { useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { Button } from "../ui/Button";
import { Form, TextField } from "../ui/Form";
import { ErrorNotice, Notice } from "../ui/Notice";
import styles from "./Authorities.module.css";
import { Choices, type Choosing } from "./Choices";
import { type DraftHeading, suggest } from "./queries";
import { schemeNames } from "./wording";

/** Asks the loaded files and the live services for a heading, and again in the person's own words. */
export function LookUp({ heading, ...choosing }: Choosing & { heading: DraftHeading }) {
  // A final full stop is punctuation and not part of the heading, unless it follows an initial.
  const [words, setWords] = useState(heading.label.replace(/(?<!\b\p{Lu})\.$/u, ""));
  const [asked, setAsked] = useState(words);
  const query = { q: asked, scheme: heading.schemes, live: true };
  const { data, error, isFetching, refetch } = useQuery({
    queryKey: ["suggestions", query],
    queryFn: () => suggest(query),
    retry: false, // the server has tried again already
    staleTime: Infinity,
    gcTime: 0,
  });
  return (
    <div className={styles.lookUp}>
      <Form
        className={styles.words}
        onSubmit={() => (words === asked ? void refetch() : setAsked(words))}
      >
        <TextField
          label={`Look up in ${heading.schemes.map((scheme) => schemeNames[scheme]).join(", ")}`}
          value={words}
          onChange={setWords}
          required
        />
        <Button type="submit">Search</Button>
      </Form>
      {isFetching ? <Notice tone="busy">Looking it up…</Notice> : <ErrorNotice error={error} />}
      {data?.failures.map((failure) => (
        <Notice key={failure} tone="caution">
          {failure}
        </Notice>
      ))}
      {data?.items.length === 0 && !error && (
        <Notice>No heading was found. Try fewer words.</Notice>
      )}
      <Choices headings={data?.items ?? []} {...choosing} />
    </div>
  );
}
