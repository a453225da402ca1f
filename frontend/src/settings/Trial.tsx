import { useState } from "react";
import { Button } from "../ui/Button";
import { TextField } from "../ui/Form";
import { ErrorNotice, Notice } from "../ui/Notice";
import { type Section, useTest, type Values } from "./queries";
import styles from "./Settings.module.css";

/** Runs a real look-up with the values as they stand, and saves nothing. */
export function Trial({ section, values }: { section: Section; values: Values }) {
  const [text, setText] = useState("");
  const test = useTest(section);
  const run = () => test.mutate({ values, text });
  const result = JSON.stringify(test.variables?.values) === JSON.stringify(values) && test.data;
  return (
    <>
      <div className={styles.row}>
        <TextField
          label="Words or a number to try"
          value={text}
          onChange={setText}
          onKeyDown={(event) => {
            if (event.key !== "Enter") return;
            event.preventDefault(); // it would save the form
            run();
          }}
        />
        <Button disabled={test.isPending} onClick={run}>
          Test
        </Button>
      </div>
      {test.isPending && <Notice tone="busy">Asking…</Notice>}
      {result && <Notice tone={result.answered ? "info" : "error"}>{result.message}</Notice>}
      <ErrorNotice error={test.error} />
    </>
  );
}
