import { useQueryClient } from "@tanstack/react-query";
import { createContext, type ReactNode, use, useEffect, useState } from "react";
import { createStore, type StoreApi, useStore } from "zustand";
import type { Draft, Layout } from "../api/types";
import { useUser } from "../session/session";
import { entriesOf, type Entry, preview } from "./change";
import { type ChangeQueue, createChangeQueue } from "./changeQueue";
import { draftServer } from "./queries";

interface Work {
  queue: ChangeQueue;
  /** How many editors hold text that has not been handed to the queue. */
  typing: StoreApi<number>;
}

const WorkContext = createContext<Work | null>(null);

interface DraftProviderProps {
  editionId: string;
  layout: Layout;
  children: ReactNode;
}

/** Holds the unsaved work on one edition's record. Give it a key, so that each edition and layout has its own. */
export function DraftProvider({ editionId, layout, children }: DraftProviderProps) {
  const client = useQueryClient();
  const { name } = useUser();
  const [work] = useState(() => ({
    queue: createChangeQueue(draftServer(client, editionId, layout), name),
    typing: createStore(() => 0),
  }));
  return <WorkContext value={work}>{children}</WorkContext>;
}

function useWork(): Work {
  const work = use(WorkContext);
  if (!work) throw new Error("The record's components need a DraftProvider above them");
  return work;
}

export function useQueue(): ChangeQueue {
  return useWork().queue;
}

/** The record's entries with every pending change already made. */
export function useEntries(saved: Draft): Entry[] {
  const queue = useQueue();
  const pending = useStore(queue.store, (state) => state.pending);
  // A saved change leaves the queue a moment before the new record arrives as a prop.
  const latest = queue.saved();
  return pending.reduce(preview, entriesOf(latest.version > saved.version ? latest : saved));
}

export function useIsTyping(): boolean {
  return useStore(useWork().typing, (editors) => editors > 0);
}

type SaveState = "saved" | "typing" | "saving" | "failed";

export function useSaveState(): SaveState {
  const { pending, failure } = useStore(useQueue().store);
  const isTyping = useIsTyping();
  if (failure) return "failed";
  if (pending.length > 0) return "saving";
  return isTyping ? "typing" : "saved";
}

/** Counts an editor's text as unsaved work for as long as it differs from the record. */
export function useTyping(changed: boolean) {
  const { typing } = useWork();
  useEffect(() => {
    if (!changed) return undefined;
    typing.setState((editors) => editors + 1);
    return () => typing.setState((editors) => editors - 1);
  }, [typing, changed]);
}
