import { expect, type Page } from "@playwright/test";
import { enterAs, expectAccessible, test } from "./support/fixtures";
import { recordPath } from "./support/records";
import { Workbench } from "./support/workbench";

async function openDialog(page: Page) {
  await page.getByRole("button", { name: "Record", exact: true }).click();
  await page.getByRole("menuitem", { name: "Link headings…" }).click();
}

test("headings are linked from loaded files and a live service", async ({
  page,
  server,
  services,
}) => {
  const dialog = page.getByRole("dialog", { name: "Link headings" });
  const counts = dialog.getByRole("status", { name: "Counts" });
  const lane = dialog.getByRole("listitem", { name: "700 Lane, Tom." });
  const mills = dialog.getByRole("listitem", { name: "650 Mills" });

  await server.loadAuthorities(recordPath("authorities.mrk"));
  await enterAs(page, server, "contributor");
  const bench = await Workbench.start(page, "Weirs and mills");
  await bench.drop("unlinked.mrk");
  await page.getByRole("button", { name: "Propose a record" }).click();
  await expect(bench.draft("700")).toContainText("Lane");
  await openDialog(page);
  await expect(counts).toHaveText("4 headings: 2 with one match, 1 ambiguous, 1 unmatched");
  await expect(mills).toContainText("<b>by the sea</b>");
  await expectAccessible(page);

  await dialog.getByRole("button", { name: "Link 2 sure headings" }).click();
  await expect(counts).toContainText("2 linked");

  await test.step("a candidate is chosen by keyboard, unlinked, and the other chosen", async () => {
    await lane.getByRole("button", { name: "Link to Lane, Tom, 1932-" }).press("Enter");
    await expect(lane).toBeFocused();
    await lane.getByRole("button", { name: /^Unlink .*n00000003$/ }).click();
    await lane.getByRole("button", { name: "Link to Lane, Tom, 1800-1850" }).click();
    await expect(counts).toContainText("3 linked");
  });

  await lane.getByRole("button", { name: "Look up" }).click();
  await expect(lane).toContainText("VIAF is not loaded");

  await test.step("a service that fails is not taken to have no match", async () => {
    services.outage.authorities = true;
    await mills.getByRole("button", { name: "Look up" }).click();
    await expect(mills.getByRole("alert")).toContainText("Library of Congress refused");
    services.outage.authorities = false;
    await mills.getByRole("button", { name: "Search" }).click();
    await expect(mills).toContainText("No heading was found");
  });

  await mills.getByRole("textbox").fill("Tide mills");
  await page.keyboard.press("Enter");
  const found = mills.getByRole("button", { name: "Link to Tide mills (LCSH)" });
  await expect(found).toBeVisible();
  await expectAccessible(page);
  await found.click();
  await expect(counts).toHaveText("4 headings: 4 linked");
  await page.keyboard.press("Escape");

  const lc = "$0 http://id.loc.gov/authorities";
  await expect(bench.draft("100")).toContainText("n00000001");
  expect(await bench.exportLines()).toEqual(
    expect.arrayContaining([
      `100 1# $a Marsh, Ada, $d b. 1850, $e author. ${lc}/names/n00000001`,
      `650 #0 $a Weirs $x History. ${lc}/subjects/sh00000001`,
      `650 #0 $a Mills <b>by the sea</b>. ${lc}/subjects/sh00000002`,
      "650 #2 $a Water Power.",
      `700 1# $a Lane, Tom. ${lc}/names/n00000002`,
    ]),
  );

  await enterAs(page, server, "viewer");
  await page.getByRole("link", { name: "Weirs and mills" }).click();
  await openDialog(page);
  await expect(counts).toHaveText("4 headings: 4 linked");
  await expect(dialog.getByRole("button", { name: /link/i })).toHaveCount(0);
});
