import { QueryClient } from "@tanstack/react-query";
import { expect, test, vi } from "vitest";
import { editionKey } from "../api/keys";
import type { Edition } from "../api/types";
import { follow } from "./follow";

test("only what the news can have changed is reloaded", () => {
  vi.useFakeTimers();
  const client = new QueryClient();
  const news = follow(client, "7");
  const parts = ["grid", "draft", "history"];
  function staleAfter(revision: number, saved: number, ...versions: number[]) {
    for (const part of parts) client.setQueryData(editionKey("7", part), { version: saved });
    for (const version of versions) news.change(version);
    news.edition({ revision } as Edition);
    vi.advanceTimersByTime(100);
    return parts.filter((part) => client.getQueryState(editionKey("7", part))?.isInvalidated);
  }
  expect(staleAfter(10, 3), "on connecting").toEqual(parts);
  expect(staleAfter(11, 4, 4), "one's own change").toEqual(["history"]);
  expect(staleAfter(13, 4, 5, 6), "a colleague's changes").toEqual(["draft", "history"]);
  expect(staleAfter(15, 6, 7), "a change and something else").toEqual(parts);
});
