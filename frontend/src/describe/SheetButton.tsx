import { useMutation } from "@tanstack/react-query";
import { Sheet } from "lucide-react";
import { useRef } from "react";
import { useNavigate } from "react-router";
import { api, asUpload, unwrap } from "../api/client";
import { Button } from "../ui/Button";
import { ErrorNotice } from "../ui/Notice";

/** Takes many descriptions at once, from a sheet with a column for each element. */
export function SheetButton({ form }: { form: string }) {
  const navigate = useNavigate();
  const chooser = useRef<HTMLInputElement>(null);
  const upload = useMutation({
    mutationFn: (file: File) =>
      unwrap(api.POST("/descriptions/sheet", { params: { query: { form } }, ...asUpload([file]) })),
    onSuccess: ({ id }) => navigate(`/collections/${id}?report=true`),
  });
  return (
    <>
      <Button icon={Sheet} disabled={upload.isPending} onClick={() => chooser.current?.click()}>
        Many from a spreadsheet…
      </Button>
      <input
        ref={chooser}
        type="file"
        hidden
        onChange={({ target }) => {
          if (target.files?.[0]) upload.mutate(target.files[0]);
          target.value = ""; // so that the same file can be chosen again, once mended
        }}
      />
      <ErrorNotice error={upload.error} />
    </>
  );
}
