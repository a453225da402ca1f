import { expect, type Page } from "@playwright/test";
import { createDatabase } from "./support/database";
import { test as base, enterAs, expectAccessible } from "./support/fixtures";
import { startProvider } from "./support/provider";
import { startServer } from "./support/server";

const test = base.extend<{ provider: Awaited<ReturnType<typeof startProvider>> }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  provider: async ({}, use) => {
    const provider = await startProvider(["visitor:choir", "desk:metadata", "desk:metadata"]);
    await use(provider);
    await provider.stop();
  },

  server: async ({ services, provider }, use) => {
    const database = await createDatabase();
    const server = await startServer(services, database.url, [], {
      sign_on: {
        ...provider.settings,
        label: "your campus account",
        scopes: ["profile", "groups"],
        roles: { cataloger: ["metadata"] },
      },
    });
    await use(server);
    await server.stop();
    await database.drop();
  },
});

function signOn(page: Page) {
  return page.getByRole("button", { name: "Sign in with your campus account" }).click();
}

test("a cataloguer signs in through the provider, and an admin without it", async ({
  page,
  server,
  provider,
}) => {
  await page.goto(`${server.url}/account`);
  await signOn(page);
  await expect(page.getByRole("alert")).toContainText("You are in no group");
  await expectAccessible(page);
  await page.getByRole("link", { name: "Back to sign-in" }).click();
  await signOn(page);
  await expect(page.getByText("Signed in as desk. Role: Cataloger.")).toBeVisible();
  await expect(page.getByLabel("Present password")).toBeHidden();

  // A sign-out elsewhere reaches an open edition, which stays open while she signs in again.
  const api = `${server.url}/api/v1`;
  const made = await page.request.post(`${api}/editions`, { data: { name: "Tide mills" } });
  const { id } = (await made.json()) as { id: string };
  const watching = page.waitForResponse(/\/events\?/);
  await page.goto(`${server.url}/editions/${id}`);
  await watching;
  await page.request.delete(`${api}/session`);
  const opened = page.context().waitForEvent("page");
  await page.getByRole("link", { name: "Open a new tab" }).click();
  const tab = await opened;
  await signOn(tab);
  await expect(tab.getByRole("heading", { name: "Editions", exact: true })).toBeVisible();
  await tab.close();
  // Without a screen every tab counts as shown, so the browser does not report the return.
  await page.evaluate(`document.dispatchEvent(new Event("visibilitychange", { bubbles: true }))`);
  await expect(page.getByRole("dialog")).toBeHidden();

  await provider.stop();
  await page.context().clearCookies();
  await page.goto(server.url);
  await signOn(page);
  await expect(page.getByRole("alert")).toContainText("does not answer");
  await expectAccessible(page);
  await enterAs(page, server, "admin");
  await page.goto(`${server.url}/people`);
  const desk = page.getByRole("row", { name: /desk/ });
  await expect(desk).toContainText("Cataloger by group");
  await expect(desk.getByRole("button")).toHaveText(["Tokens", "Disable"]);
});
