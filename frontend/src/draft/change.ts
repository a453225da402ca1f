import type { Draft, DraftField, JsonField, Op, Origin } from "../api/types";
import { leaderTag } from "../marc/field";

export const leaderId = "leader";

/** A field of the record as the page shows it. Only a leader nobody has chosen lacks an origin. */
export type Entry = Pick<
  DraftField,
  "id" | "field" | "scripts" | "row" | "displacedBy" | "order" | "protected" | "leftOut"
> & {
  origin?: Origin;
};

/** A field with its linked 880s. */
export interface Content {
  field: JsonField;
  scripts?: JsonField[];
}

/** A cell of a source record. */
export interface CellAddress {
  record: string;
  index: number;
  /** What people call that record. */
  source: string;
}

/** Where a change lands: on the entry with this id or, failing that, on the one in this row. */
export interface Target {
  id?: string;
  row?: string;
}

/**
 * What a person asked for. It becomes an operation only when its turn comes,
 * because the field it touches may get its id from a change still on the way.
 */
export type Change =
  | { kind: "pick"; target: Target; content: Content; cell: CellAddress }
  | { kind: "type"; target: Target; content: Content; cell?: CellAddress }
  | { kind: "remove"; target: Target }
  | { kind: "pick-part"; target: Target; part: string; cell: CellAddress }
  | { kind: "accept"; target: Target }
  | { kind: "take"; record: string; withoutLocal: boolean }
  /** An operation that is complete as it stands. Its name is shown if it fails. */
  | { kind: "command"; op: Op; name: string };

/** A change that the server has not confirmed. */
export type Pending = Change & {
  /** Stands in as the id of the field it adds. */
  key: string;
  /** Names the request, so that it applies once however often it is sent. */
  request: string;
  /** The version its author was looking at. */
  base: number;
  by: string;
  at: string;
};

export const unsavedPrefix = "unsaved-";

/** Whether an entry is new, and known to this page alone. */
export function isUnsaved(entry: Entry): boolean {
  return entry.id.startsWith(unsavedPrefix);
}

export function isProposed(entry: Entry | undefined): boolean {
  return entry?.origin?.kind === "proposed";
}

export function entriesOf(draft: Draft): Entry[] {
  const leader = { id: leaderId, field: { [leaderTag]: draft.leader }, origin: draft.leaderOrigin };
  return [leader, ...draft.fields];
}

export function locate(entries: Entry[], { id, row }: Target): Entry | undefined {
  return (
    entries.find((entry) => entry.id === id) ?? entries.find((entry) => row && entry.row === row)
  );
}

/** Whether a change is an undo or a redo. */
export function isStep(change: Change): change is Extract<Change, { kind: "command" }> {
  return change.kind === "command" && ["undo", "redo"].includes(change.op.op);
}

/**
 * The operation that makes a change to the saved entries; none if nothing is left to do.
 * It is overtaken if someone else has changed the record since its author looked.
 */
export function toOp(change: Change, saved: Entry[], overtaken: boolean): Op | undefined {
  if (change.kind === "take") {
    return {
      op: "take",
      record: change.record,
      withoutLocal: change.withoutLocal,
      keepTyped: true,
    };
  }
  if (change.kind === "command") return change.op;
  const id = locate(saved, change.target)?.id;
  if (change.kind === "remove" || change.kind === "accept") {
    return id ? { op: change.kind, id } : undefined;
  }

  const cell = change.cell && { record: change.cell.record, index: change.cell.index };
  if (change.kind === "pick") return { op: "pick", id, ...cell };
  if (change.kind === "pick-part") return { op: "pick", id, ...cell, part: change.part };
  // Editing a field that someone has removed meets a conflict. Adding it again would not.
  const opened = change.target.id?.startsWith(unsavedPrefix) ? undefined : change.target.id;
  const edited = id ?? (overtaken ? opened : undefined);
  if (edited) return { op: "edit", id: edited, ...change.content };
  return { op: "add", ...change.content, ...cell };
}

/** Whether a change sets or removes one whole field. Only the server knows what other changes do. */
export function settlesField(change: Change) {
  return change.kind === "pick" || change.kind === "type" || change.kind === "remove";
}

/** The entries as they will be once a change is saved. */
export function preview(entries: Entry[], change: Pending): Entry[] {
  if (!settlesField(change)) return entries;
  const old = locate(entries, change.target);
  if (change.kind === "remove") return entries.filter((entry) => entry !== old);

  const { record, index, source } = change.cell ?? old?.origin ?? {};
  const typing = record ? "edited" : "typed";
  const kind = change.kind === "pick" ? "picked" : typing;
  const origin: Origin = { record, index, source, kind, by: change.by, at: change.at };
  const place = { row: change.target.row, displacedBy: old?.displacedBy };
  const next = { id: old?.id ?? change.key, ...place, ...change.content, origin };
  return old ? entries.map((entry) => (entry === old ? next : entry)) : [...entries, next];
}
