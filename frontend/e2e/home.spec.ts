import { expect } from "@playwright/test";
import { enterAs, expectAccessible, test } from "./support/fixtures";
import { recordPath } from "./support/records";
import { Workbench } from "./support/workbench";

test("a batch of our own records is upgraded under its numbers", async ({ page, server }) => {
  await server.loadCatalogue(recordPath("weirs.mrk"));
  await enterAs(page, server, "cataloger");
  await page.getByRole("button", { name: "Import a batch" }).click();
  await page.getByLabel("Or choose a file").setInputFiles(recordPath("on-order.mrk"));
  await page.getByLabel("These are our own records").check();
  await page.getByRole("button", { name: "Import and gather" }).click();
  await expect(page.getByText("2 of 2 rows done")).toBeVisible({ timeout: 30_000 });
  await expect(page.getByText("Our records, from Koha.")).toBeVisible();

  const opened = page.waitForEvent("popup");
  await page.getByRole("link", { name: "What changed" }).click();
  await expect((await opened).getByText("2 records: 1 upgraded; 1 unchanged")).toBeVisible();

  await page.getByRole("link", { name: "WEIRS OF WESSEX" }).click();
  const bench = new Workbench(page);
  await expect(bench.sourceHeads.first()).toContainText("ours");
  await expect(bench.draft("952")).toContainText(/3100077.*kept from our record/);
  await expectAccessible(page);
  expect(await bench.exportLines()).toEqual(
    expect.arrayContaining(["001 77", "650 #0 $a Weirs $z England.", "999 ## $c 77 $d 77"]),
  );

  await bench.rule(0, "Home record…");
  await page.getByRole("button", { name: "It is not ours" }).click();
  await expect(bench.draft("952")).not.toContainText("kept from our record");
  expect(await bench.exportLines()).not.toContain("001 77");
});
