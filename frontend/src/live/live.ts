import { type QueryClient, type QueryKey, useQueryClient } from "@tanstack/react-query";
import { useEffect, useSyncExternalStore } from "react";
import { useDebouncedCallback } from "use-debounce";
import { create } from "zustand";
import { api, apiRoot } from "../api/client";
import { randomKey } from "../api/randomKey";
import type { Edition, Job, Visitor } from "../api/types";
import { sessionQuery } from "../session/session";
import { follow } from "./follow";

const thisPage = randomKey();
const reconnectAfter = 2000;

interface Live {
  /** The other pages that have the edition open. */
  visitors: Visitor[];
  stream: "closed" | "open" | "broken";
}

const alone: Live = { visitors: [], stream: "closed" };
export const useLive = create<Live>(() => alone);

/** Reloads what one's own request has changed, unless the open stream will report it. */
export async function refreshUnlessLive(client: QueryClient, queryKey: QueryKey) {
  if (useLive.getState().stream !== "open") await client.invalidateQueries({ queryKey });
}

function onVisibility(notify: () => void) {
  document.addEventListener("visibilitychange", notify);
  return () => document.removeEventListener("visibilitychange", notify);
}

/** Keeps the page current with what others do to an edition. */
export function useWatch(id: string) {
  const client = useQueryClient();
  // Over HTTP/1.1 a browser has six connections for all its tabs, so a hidden tab closes its stream.
  const hidden = useSyncExternalStore(onVisibility, () => document.hidden);
  useEffect(() => {
    if (hidden) return undefined;
    let stream: EventSource;
    let timer: number | undefined;
    function connect() {
      // Every stream opens with the edition, which reloads whatever was missed.
      stream = new EventSource(`${apiRoot}/editions/${id}/events?client=${thisPage}`);
      const handle = follow(client, id);
      stream.addEventListener("change", ({ lastEventId }) => handle.change(Number(lastEventId)));
      stream.addEventListener("edition", ({ data }: MessageEvent<string>) =>
        handle.edition(JSON.parse(data) as Edition),
      );
      stream.addEventListener("jobs", ({ data }: MessageEvent<string>) =>
        handle.jobs(JSON.parse(data) as Job[]),
      );
      stream.addEventListener("presence", ({ data }: MessageEvent<string>) => {
        const visitors = (JSON.parse(data) as Visitor[]).filter((v) => v.client !== thisPage);
        useLive.setState({ visitors, stream: "open" });
      });
      // By itself the browser never tries again after a refusal, such as an ended sign-in.
      stream.addEventListener("error", () => {
        stream.close();
        // The server closes a stream whose sign-in has ended, and the page should say so.
        if (useLive.getState().stream === "open") void client.invalidateQueries(sessionQuery);
        useLive.setState({ visitors: [], stream: "broken" });
        timer = window.setTimeout(connect, reconnectAfter);
      });
    }
    connect();
    return () => {
      stream.close();
      window.clearTimeout(timer);
      useLive.setState(alone);
    };
  }, [id, hidden, client]);
}

/** Returns a function that tells the others which row one is on. A message that is lost does no harm. */
export function useReportRow(id: string) {
  return useDebouncedCallback((row: string) => {
    const body = { client: thisPage, row };
    api.PUT("/editions/{id}/presence", { params: { path: { id } }, body }).catch(() => undefined);
  }, 200);
}
