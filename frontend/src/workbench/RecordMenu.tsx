import { BookOpen, ChevronDown, Library, Link } from "lucide-react";
import { useState } from "react";
import { LinkHeadingsDialog } from "../authorities/LinkHeadingsDialog";
import { useSaveState } from "../draft/DraftContext";
import { PreviewDialog } from "../draft/PreviewDialog";
import { ApplyRecipeDialog } from "../recipes/ApplyRecipeDialog";
import { Button } from "../ui/Button";
import { Menu, MenuItem } from "../ui/Menu";

/** What can be done to the record as a whole. */
export function RecordMenu({ editionId, editable }: { editionId: string; editable: boolean }) {
  const [open, setOpen] = useState<"recipe" | "links" | "holdings">();
  // These work on the saved record, which would lack a change that is on its way.
  const unsaved = useSaveState() !== "saved";
  const disabled = unsaved || !editable;
  const dialog = { editionId, onClose: () => setOpen(undefined) };
  return (
    <>
      <Menu
        trigger={
          <Button>
            Record <ChevronDown />
          </Button>
        }
      >
        <MenuItem icon={BookOpen} disabled={disabled} onSelect={() => setOpen("recipe")}>
          Apply a recipe…
        </MenuItem>
        <MenuItem icon={Link} disabled={unsaved} onSelect={() => setOpen("links")}>
          Link headings…
        </MenuItem>
        <MenuItem icon={Library} disabled={disabled} onSelect={() => setOpen("holdings")}>
          Collect holdings…
        </MenuItem>
      </Menu>
      {open === "recipe" && <ApplyRecipeDialog {...dialog} />}
      {open === "links" && <LinkHeadingsDialog editable={editable} {...dialog} />}
      {open === "holdings" && (
        <PreviewDialog title="Collect holdings" op={{ op: "holdings" }} {...dialog}>
          <p>
            Each copy in the volume-level records of this edition becomes an 852 of your library.
            First set aside any source that lists another library’s copies.
          </p>
        </PreviewDialog>
      )}
    </>
  );
}
