import { useMutation } from "@tanstack/react-query";
import { useState } from "react";
import { useNavigate } from "react-router";
import { api, unwrap } from "../api/client";
import type { Survey, UpgradeRequest } from "../api/types";
import { Button } from "../ui/Button";
import { Dialog, DialogActions } from "../ui/Dialog";
import { Form, TextField } from "../ui/Form";
import { ErrorNotice } from "../ui/Notice";
import { counted } from "../ui/wording";

const mostInABatch = 100_000;

interface UpgradeDialogProps {
  survey: Survey;
  selection: UpgradeRequest;
  count: number;
  onClose: () => void;
}

export function UpgradeDialog({ survey, selection, count, onClose }: UpgradeDialogProps) {
  const navigate = useNavigate();
  const most = Math.min(count, mostInABatch);
  const [name, setName] = useState(`Upgrade of ${survey.name}`);
  const [worst, setWorst] = useState(String(most));
  const ticked = Boolean(selection.keys?.length);
  const upgrade = useMutation({
    mutationFn: () =>
      unwrap(
        api.POST("/surveys/{id}/upgrade", {
          params: { path: { id: survey.id } },
          body: { ...selection, name, worst: ticked ? undefined : Number(worst) },
        }),
      ),
    onSuccess: ({ id }) => navigate(`/collections/${id}?scores=true`),
  });
  return (
    <Dialog
      title={`Upgrade ${counted(ticked ? count : Number(worst), "record")}`}
      onClose={upgrade.isPending ? undefined : onClose}
    >
      <Form onSubmit={() => upgrade.mutate()}>
        <p>
          Every source is asked for copy. A record changes only if its copy is sure, and never for
          the worse. It keeps its number, local fields and holdings.{" "}
          {survey.dump
            ? "The dump stays as it is."
            : "An edition that was loaded as it is gets that record as its home record, and is exported under that number from then on."}
        </p>
        {!ticked && (
          <TextField
            label="How many"
            hint={`The worst first, of ${count.toLocaleString()}.`}
            type="number"
            min={1}
            max={most}
            required
            value={worst}
            onChange={setWorst}
          />
        )}
        <TextField label="Name of the new collection" required value={name} onChange={setName} />
        <ErrorNotice error={upgrade.error} />
        <DialogActions>
          <Button disabled={upgrade.isPending} onClick={onClose}>
            Cancel
          </Button>
          <Button type="submit" variant="primary" disabled={upgrade.isPending}>
            {upgrade.isPending ? "Starting…" : "Upgrade"}
          </Button>
        </DialogActions>
      </Form>
    </Dialog>
  );
}
