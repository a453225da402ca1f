import { useQuery } from "@tanstack/react-query";
import { Split } from "lucide-react";
import { useState } from "react";
import { Link } from "react-router";
import type { Edition } from "../api/types";
import { useRights } from "../session/session";
import { Button } from "../ui/Button";
import { ConfirmDialog } from "../ui/ConfirmDialog";
import { ErrorNotice, Notice } from "../ui/Notice";
import { formatTime } from "../ui/wording";
import { joinedQuery, usePart } from "./queries";

/** Tells of the edition that this one has been joined to, and of those that have been joined to it. */
export function JoinNotices({ edition }: { edition: Edition }) {
  const joined = useQuery(joinedQuery(edition.id));
  const [open, setOpen] = useState(false);
  const all = joined.data?.items ?? [];
  // A notice for each of many would leave the grid no room.
  const shown = all.length === 1 || open ? all : [];
  const toggle = (
    <Button small aria-expanded={open} onClick={() => setOpen(!open)}>
      {open ? "Hide them" : "Show them"}
    </Button>
  );
  return (
    <>
      {edition.joinedTo && (
        <Notice tone="caution" actions={<PartButton kept={edition.joinedTo} other={edition} />}>
          This edition has been joined to{" "}
          <Link to={`/editions/${edition.joinedTo}`}>the one that was kept</Link>. It is shown as it
          was, and cannot be changed or exported.
        </Notice>
      )}
      {all.length > 1 && (
        <Notice actions={toggle}>{all.length} editions have been joined to this one.</Notice>
      )}
      {shown.map(({ edition: other, by, at }) => (
        <Notice
          key={other.id}
          actions={!edition.deleted && <PartButton kept={edition.id} other={other} />}
        >
          <bdi>{by}</bdi> joined <code>{other.controlNumber}</code> to this edition on{" "}
          {formatTime(at)}.{" "}
          <Link to={`/editions/${other.id}?joined=show`} title={other.name}>
            See its record, comments and history
          </Link>
        </Notice>
      ))}
      {joined.isLoadingError && <ErrorNotice error={joined.error} />}
    </>
  );
}

function PartButton({ kept, other }: { kept: string; other: Edition }) {
  const [open, setOpen] = useState(false);
  const part = usePart();
  if (!useRights().mayDelete) return null;
  return (
    <>
      <Button small icon={Split} onClick={() => setOpen(true)}>
        Part…
      </Button>
      {open && (
        <ConfirmDialog
          action="Part the editions"
          request={{ ...part, mutate: () => part.mutate({ id: kept, other: other.id }) }}
          onClose={() => setOpen(false)}
        >
          “<bdi>{other.name}</bdi>” is an edition of its own again, with its sources and its places
          in collections. Values that were picked from its sources stay in the kept record.
        </ConfirmDialog>
      )}
    </>
  );
}
