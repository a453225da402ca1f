import { createStore } from "zustand";
import { ApiError, hasStatus } from "../api/client";
import { randomKey } from "../api/randomKey";
import type { Draft, Op } from "../api/types";
import {
  type Change,
  entriesOf,
  isStep,
  type Pending,
  settlesField,
  toOp,
  unsavedPrefix,
} from "./change";

/** The saved record, and a function to change it. */
export interface DraftServer {
  saved: () => Draft;
  /**
   * Sends an operation, and returns the record as that left it. Once it succeeds or meets
   * a conflict, `saved` gives the latest record, which may hold others' later changes too.
   */
  send: (base: number, op: Op, request: string) => Promise<Draft>;
}

interface QueueState {
  /** Oldest first. The first is on its way, unless it has failed. */
  pending: Pending[];
  /** Why the first pending change was not saved. Everything waits until this is settled. */
  failure?: Error;
  /** The error that left the first pending change unconfirmed. The change is resent until answered. */
  unconfirmed?: Error;
  /** The last change that was dealt with and, for an undo or redo, why it was refused. */
  outcome?: { change: Change; refusal?: Error };
  /** A pick that would replace typing, and waits for an answer. */
  asked?: Change;
}

/** Statuses that leave it unknown whether a change was saved: no answer, or a lost server or database. */
const inconclusive = [0, 502, 503, 504];
const resendAfter = 2000;

export type ChangeQueue = ReturnType<typeof createChangeQueue>;

/** Saves one person's changes one at a time, in the order in which they were made. */
export function createChangeQueue(server: DraftServer, author: string) {
  const store = createStore<QueueState>(() => ({ pending: [] }));
  const ownVersions = new Set<number>();
  let serial = 0;
  let sending = false;
  let askedAt = 0;

  async function drain() {
    const { pending, failure } = store.getState();
    const [change] = pending;
    if (sending || failure || !change) return;
    sending = true;
    try {
      const addedId = await save(change);
      store.setState(({ pending }) => ({
        pending: pending.slice(1).map((later) => retarget(later, change.key, addedId)),
        outcome: { change },
      }));
    } catch (error) {
      const failure = error instanceof Error ? error : new Error(String(error));
      // A refused undo or redo would be refused again, and dropping it loses no typing.
      const isOver = isStep(change) && (hasStatus(error, 409) || hasStatus(error, 422));
      store.setState(({ pending }) =>
        isOver ? { pending: pending.slice(1), outcome: { change, refusal: failure } } : { failure },
      );
    }
    store.setState({ unconfirmed: undefined });
    sending = false;
    await drain();
  }

  /** Returns the id of the field that the change added, if it added one. */
  async function save(change: Pending): Promise<string | undefined> {
    const before = server.saved();
    // Nobody is in conflict with their own earlier changes.
    let { base } = change;
    while (ownVersions.has(base + 1)) base++;
    const op = toOp(change, entriesOf(before), base < before.version);
    if (!op) return undefined;

    const after = await sendUntilAnswered(base, op, change.request);
    if (after.version > before.version) ownVersions.add(after.version);
    const known = new Set(before.fields.map(({ id }) => id));
    return after.fields.find(({ id, origin }) => !known.has(id) && origin.by === author)?.id;
  }

  /** The server applies a request once, however often it is sent. */
  async function sendUntilAnswered(base: number, op: Op, request: string): Promise<Draft> {
    for (;;) {
      try {
        return await server.send(base, op, request);
      } catch (error) {
        if (!(error instanceof ApiError && inconclusive.includes(error.status))) throw error;
        store.setState({ unconfirmed: error });
        await new Promise((resolve) => setTimeout(resolve, resendAfter));
      }
    }
  }

  function resume(pending: Pending[]) {
    store.setState({ pending, failure: undefined });
    void drain();
  }

  const queue = {
    store,

    /** The version on show. An editor notes it when it opens, and passes it to `push`. */
    version: () => server.saved().version,

    saved: server.saved,

    push(change: Change, base = server.saved().version) {
      const next = {
        ...change,
        key: `${unsavedPrefix}${++serial}`,
        request: randomKey(),
        base,
        by: author,
        at: new Date().toISOString(),
      };
      const { pending, failure } = store.getState();
      const [first, ...rest] = pending;
      if (
        failure &&
        first &&
        corrects(next, first) &&
        !rest.some((later) => corrects(next, later))
      ) {
        resume([{ ...next, key: first.key }, ...rest]);
        return;
      }
      store.setState({ pending: [...pending, next] });
      void drain();
    },

    /** Sends the failed change again. After a conflict, that overrules the other person. */
    retry() {
      const { pending, failure } = store.getState();
      const [first, ...rest] = pending;
      if (!failure || !first) return;
      const base = hasStatus(failure, 409) ? server.saved().version : first.base;
      resume([{ ...first, base }, ...rest]);
    },

    /** Gives up the failed change and goes on with the rest. */
    discard() {
      const { pending, failure } = store.getState();
      if (failure) resume(pending.slice(1));
    },

    /** Holds a change back until `answer` says whether to make it. */
    ask(asked: Change) {
      askedAt = server.saved().version;
      store.setState({ asked });
    },

    answer(yes: boolean) {
      const { asked } = store.getState();
      store.setState({ asked: undefined });
      if (asked && yes) queue.push(asked, askedAt);
    },

    forgetOutcome: () => store.setState({ outcome: undefined }),
  };
  return queue;
}

function retarget(change: Pending, key: string, id: string | undefined): Pending {
  if (!("target" in change) || change.target.id !== key || !id) return change;
  return { ...change, target: { ...change.target, id } };
}

/** Whether a change touches the same field as an earlier one, and so makes that one needless. */
function corrects(change: Change, earlier: Pending): boolean {
  if (!settlesField(change) || !settlesField(earlier) || !change.target.id) return false;
  return change.target.id === earlier.key || change.target.id === earlier.target.id;
}
