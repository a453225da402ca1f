import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { ApiError } from "../api/client";
import type { Draft, DraftField, Op } from "../api/types";
import { type Change, entriesOf, preview, type Target } from "./change";
import { createChangeQueue } from "./changeQueue";

const note = (text: string) => ({ "500": { ind1: " ", ind2: " ", subfields: [{ a: text }] } });

function savedNote(id: string, text: string, row?: string): DraftField {
  const origin = { kind: "typed", by: "cataloger", at: "2026-01-01T00:00:00Z" } as const;
  return { id, field: note(text), row, origin, version: 1 };
}

function typed(text: string, target: Target = {}): Change {
  return { kind: "type", target, content: { field: note(text) } };
}

function picked(record: string): Change {
  const content = { field: note(`note of ${record}`) };
  return {
    kind: "pick",
    target: { row: "500.1" },
    content,
    cell: { record, index: 3, source: record },
  };
}

const settled = () => new Promise((resolve) => setImmediate(resolve));

/** A queue whose requests wait until the test answers them. */
function setUp(...fields: DraftField[]) {
  let draft: Draft = { version: 1, leader: "00000nam a2200000 i 4500", fields, findings: [] };
  const sent: { base: number; op: Op }[] = [];
  const requests: string[] = [];
  let reply: { resolve: (draft: Draft) => void; reject: (error: Error) => void };
  const send = (base: number, op: Op, request: string) =>
    new Promise<Draft>((resolve, reject) => {
      requests.push(request);
      sent.push({ base, op });
      reply = { resolve, reject };
    });
  const queue = createChangeQueue({ saved: () => draft, send }, "cataloger");
  const advance = (...fields: DraftField[]) => {
    draft = { ...draft, version: draft.version + 1, fields };
  };
  return {
    queue,
    sent,
    requests,
    advance,
    shown: () => queue.store.getState().pending.reduce(preview, entriesOf(draft)).slice(1),
    confirm: (...fields: DraftField[]) => {
      advance(...fields);
      reply.resolve(draft);
      return settled();
    },
    refuse: (status: number) => {
      reply.reject(new ApiError("Refused.", status));
      return settled();
    },
  };
}

describe("while the server is slow", () => {
  test("a second pick shows at once, waits its turn and replaces the first", async () => {
    const { queue, sent, shown, confirm } = setUp();
    queue.push(picked("1"));
    queue.push(picked("2"));
    expect(shown()).toMatchObject([
      { field: note("note of 2"), origin: { kind: "picked", record: "2" } },
    ]);
    expect(sent).toHaveLength(1);

    await confirm(savedNote("f1", "note of 1", "500.1"));
    expect(sent[1]).toEqual({ base: 2, op: { op: "pick", id: "f1", record: "2", index: 3 } });
  });

  test("a field that is still being added can be edited", async () => {
    const { queue, sent, shown, confirm } = setUp();
    queue.push(typed("Frist"));
    queue.push(typed("First", { id: shown()[0]?.id }));

    await confirm(savedNote("f1", "Frist"));
    expect(sent[1]?.op).toEqual({ op: "edit", id: "f1", field: note("First") });
    expect(shown()).toHaveLength(1);
  });
});

describe("after a failure", () => {
  test("the text stays, later changes wait, and a retry sends them in order", async () => {
    const { queue, sent, shown, confirm, refuse } = setUp();
    queue.push(typed("One"));
    await refuse(507);
    queue.push(typed("Two"));
    expect(shown().map(({ field }) => field)).toEqual([note("One"), note("Two")]);
    expect(sent).toHaveLength(1);

    queue.retry();
    await confirm(savedNote("f1", "One"));
    expect(sent.map(({ op }) => op.field)).toEqual([note("One"), note("One"), note("Two")]);
  });

  test("correcting the refused field takes the place of the refused change", async () => {
    const { queue, sent, shown, refuse } = setUp();
    queue.push(typed("Bad"));
    await refuse(422);
    queue.push(typed("Good", { id: shown()[0]?.id }));

    expect(sent[1]?.op).toEqual({ op: "add", field: note("Good") });
    expect(queue.store.getState()).toMatchObject({ failure: undefined, pending: { length: 1 } });
  });

  test("a retry is the same request, and a correction is a new one", async () => {
    const { queue, requests, shown, refuse } = setUp();
    queue.push(typed("Frist"));
    await refuse(507);
    queue.retry();
    await refuse(507);
    queue.push(typed("First", { id: shown()[0]?.id }));

    expect(requests.map((request) => requests.indexOf(request))).toEqual([0, 0, 2]);
  });

  test("discarding shows the saved field again", async () => {
    const { queue, shown, refuse } = setUp(savedNote("f1", "Saved"));
    queue.push({ kind: "remove", target: { id: "f1" } });
    await refuse(500);
    expect(shown()).toEqual([]);

    queue.discard();
    expect(shown()).toMatchObject([{ field: note("Saved") }]);
  });
});

test.each([409, 422])("a redo refused with %i does not hold up saving", async (status) => {
  const { queue, sent, confirm, refuse } = setUp();
  queue.push({ kind: "command", op: { op: "redo" }, name: "Redoing" });
  queue.push(typed("One"));
  await refuse(status);
  expect(sent[1]?.op).toEqual({ op: "add", field: note("One") });
  expect(queue.store.getState().outcome).toMatchObject({ refusal: { status } });

  await confirm(savedNote("f1", "One"));
  expect(queue.store.getState().outcome?.refusal).toBeUndefined();
});

test("a pick that is asked about is sent only after a yes, against the version then", () => {
  const { queue, sent, advance } = setUp();
  queue.ask(picked("1"));
  queue.answer(false);
  queue.ask(picked("2"));
  advance();
  queue.answer(true);
  expect(sent).toEqual([{ base: 1, op: { op: "pick", record: "2", index: 3 } }]);
});

describe("when it is not known whether a change was saved", () => {
  beforeEach(() => void vi.useFakeTimers({ toFake: ["setTimeout"] }));
  afterEach(() => void vi.useRealTimers());

  test.each([0, 502, 503, 504])("after status %i it is sent again as it was", async (status) => {
    const { queue, sent, requests, confirm, refuse } = setUp();
    queue.push(typed("One"));
    await refuse(status);
    expect(queue.store.getState().unconfirmed).toMatchObject({ status });
    expect(queue.store.getState().failure).toBeUndefined();

    await vi.runOnlyPendingTimersAsync();
    expect(sent[1]).toEqual(sent[0]);
    expect(requests[1]).toBe(requests[0]);
    await confirm(savedNote("f1", "One"));
    expect(queue.store.getState()).toMatchObject({ pending: [], unconfirmed: undefined });
  });

  test("a correction edits the field that turns out to be there", async () => {
    const { queue, sent, shown, advance, confirm, refuse } = setUp();
    queue.push(typed("Frist"));
    await refuse(503);
    queue.push(typed("First", { id: shown()[0]?.id }));
    advance(savedNote("f1", "Frist"));

    await vi.runOnlyPendingTimersAsync();
    await confirm(savedNote("f1", "Frist"));
    expect(sent.map(({ op }) => op.op)).toEqual(["add", "add", "edit"]);
    expect(sent[2]?.op).toMatchObject({ id: "f1", field: note("First") });
  });
});

describe("with someone else at work", () => {
  test("an edit rests on the version its editor opened, until its author overrules", async () => {
    const { queue, sent, advance, refuse } = setUp(savedNote("f1", "Old"));
    const opened = queue.version();
    advance(savedNote("f1", "Theirs"));
    queue.push(typed("Mine", { id: "f1" }), opened);
    await refuse(409);
    queue.retry();

    expect(sent.map(({ base }) => base)).toEqual([1, 2]);
  });

  test("typing over a field that they removed is a conflict, and then a new field", async () => {
    const { queue, sent, advance, refuse } = setUp(savedNote("f1", "Old"));
    advance();
    queue.push(typed("Mine", { id: "f1" }), 1);
    await refuse(409);
    queue.retry();

    expect(sent).toEqual([
      { base: 1, op: { op: "edit", id: "f1", field: note("Mine") } },
      { base: 2, op: { op: "add", field: note("Mine") } },
    ]);
  });
});
