import { QueryClient, QueryObserver } from "@tanstack/react-query";
import { expect, test, vi } from "vitest";
import { editionKey } from "../api/keys";
import type { Edition, Job } from "../api/types";
import { follow } from "./follow";

test("only what the events can have changed is reloaded", () => {
  vi.useFakeTimers();
  const client = new QueryClient();
  const handle = follow(client, "7");
  const parts = ["grid", "draft", "history"];
  function staleAfter(revision: number, saved: number, ...versions: number[]) {
    for (const part of parts) client.setQueryData(editionKey("7", part), { version: saved });
    for (const version of versions) handle.change(version);
    handle.edition({ revision } as Edition);
    vi.advanceTimersByTime(100);
    return parts.filter((part) => client.getQueryState(editionKey("7", part))?.isInvalidated);
  }
  expect(staleAfter(10, 3), "on connecting").toEqual(parts);
  expect(staleAfter(11, 4, 4), "one's own change").toEqual(["history"]);
  expect(staleAfter(13, 4, 5, 6), "a colleague's changes").toEqual(["draft", "history"]);
  expect(staleAfter(15, 6, 7), "a change and something else").toEqual(parts);
});

/** A page that shows one part of an edition, and whose requests wait until the test answers them. */
function pageShowing(part: string) {
  vi.useFakeTimers();
  const client = new QueryClient();
  const requests: ((reply: unknown) => void)[] = [];
  const observer = new QueryObserver(client, {
    queryKey: editionKey("7", part),
    queryFn: () => new Promise((resolve) => requests.push(resolve)),
  });
  observer.subscribe(() => undefined);
  return {
    handle: follow(client, "7"),
    requests,
    settle: () => vi.advanceTimersByTimeAsync(100),
    shown: () => observer.getCurrentResult().data,
  };
}

const [running, done] = [{ state: "running" } as Job, { state: "done" } as Job];

test("a job's progress reloads nothing", async () => {
  const { handle, requests, settle } = pageShowing("grid");
  requests[0]?.("the grid");
  await settle();
  handle.jobs([running]);
  handle.jobs([done]);
  await settle();
  expect(requests).toHaveLength(1);
});

test("jobs come from the stream, and a slow reply does not replace them", async () => {
  const { handle, requests, settle, shown } = pageShowing("jobs");
  handle.edition({ revision: 1 } as Edition);
  handle.jobs([done]);
  requests[0]?.({ items: [running] });
  await settle();
  handle.edition({ revision: 2 } as Edition);
  await settle();
  expect(shown()).toEqual({ items: [done] });
  expect(requests).toHaveLength(1);
});

test("a job that went while the stream was closed goes from the page", async () => {
  const { handle, requests, settle, shown } = pageShowing("jobs");
  requests[0]?.({ items: [running] });
  await settle();
  handle.edition({ revision: 1 } as Edition);
  await settle();
  requests[1]?.({ items: [] });
  await settle();
  expect(shown()).toEqual({ items: [] });
});

test("a first load that an event has overtaken is made again", async () => {
  const { handle, requests, settle, shown } = pageShowing("tray");
  handle.edition({ revision: 1 } as Edition);
  await settle();
  requests[0]?.("empty");
  requests[1]?.("filled");
  await settle();
  expect(shown()).toBe("filled");
});
