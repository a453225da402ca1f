import { useMutation, useQuery, useQueryClient } from "@tanstack/react-query";
import { useRef, useState } from "react";
import { api, hasStatus, unwrap } from "../../api/client";
import { editionKey } from "../../api/keys";
import type { Op } from "../../api/types";
import { Button } from "../../ui/Button";
import { Dialog, DialogActions } from "../../ui/Dialog";
import { CheckField, Form, LinesField } from "../../ui/Form";
import { ErrorNotice } from "../../ui/Notice";
import { useTyping } from "../DraftContext";
import styles from "./TextDialog.module.css";

const rightToLeftLetter = /[\p{Script=Arabic}\p{Script=Hebrew}\p{Script=Syriac}\p{Script=Thaana}]/u;

const textOf = (id: string) =>
  unwrap(api.GET("/editions/{id}/record/text", { params: { path: { id } } }));

/** The whole record as MarcEdit text. It stays open until the server has taken the text. */
export function TextDialog({ editionId: id, onClose }: { editionId: string; onClose: () => void }) {
  const client = useQueryClient();
  // Never refreshed: the text is saved against the version that was opened.
  const opened = useQuery({
    queryKey: ["text", id],
    queryFn: () => textOf(id),
    staleTime: "static",
    gcTime: 0,
  });
  const [typed, setTyped] = useState<string>();
  const [rightToLeft, setRightToLeft] = useState(false);
  useTyping(typed !== undefined);
  const text = typed ?? opened.data?.text ?? "";

  // An answer to a conflict holds only for the version that the conflict told of.
  const seen = useRef<number>(undefined);
  const save = useMutation({
    mutationFn: async (keep: Op["keep"]) => {
      const op: Op = { op: "text", text, keep, version: seen.current };
      seen.current = (await textOf(id)).version;
      const body = { base: opened.data?.version ?? 0, ops: [op] };
      await unwrap(api.POST("/editions/{id}/changes", { params: { path: { id } }, body }));
      await client.invalidateQueries({ queryKey: editionKey(id) });
    },
    onSuccess: onClose,
  });
  const conflict = hasStatus(save.error, 409);

  return (
    <Dialog
      title="The record as text"
      className={styles.dialog}
      onClose={typed === undefined ? onClose : undefined}
    >
      <Form onSubmit={() => save.mutate(conflict ? "mine" : undefined)}>
        <LinesField
          label="MarcEdit text"
          hint="A field a line, such as =500  \\$aA note. Fields that you leave alone keep their source."
          dir={rightToLeft ? "rtl" : "ltr"}
          rows={conflict ? 12 : 20}
          value={text}
          readOnly={!opened.data}
          onChange={(next) => {
            setTyped(next);
            // The new text may have other conflicts.
            if (conflict) save.reset();
          }}
        />
        {(rightToLeft || rightToLeftLetter.test(text)) && (
          <CheckField label="Right to left" checked={rightToLeft} onChange={setRightToLeft} />
        )}
        <ErrorNotice error={save.error ?? opened.error} />
        {conflict && <p>Choose for these fields. All other changes, yours and theirs, are kept.</p>}
        <DialogActions>
          <Button onClick={onClose}>Cancel</Button>
          {conflict && <Button onClick={() => save.mutate("theirs")}>Keep theirs</Button>}
          <Button type="submit" variant="primary" disabled={typed === undefined || save.isPending}>
            {conflict ? "Keep mine" : "Save"}
          </Button>
        </DialogActions>
      </Form>
    </Dialog>
  );
}
