import { readFile } from "node:fs/promises";
import { expect } from "@playwright/test";
import { enterAs, test } from "./support/fixtures";
import { archiveId } from "./support/services";
import { Workbench } from "./support/workbench";

let bench: Workbench;

test.beforeEach(async ({ page, server }) => {
  await enterAs(page, server, "cataloger");
  bench = await Workbench.start(page, "Libanius, Speeches");
});

test("a file that is not MARC is named, and nothing is stored", async ({ page }) => {
  await bench.upload("not-marc.txt");
  await expect(page.getByRole("alert")).toContainText(/not-marc\.txt.*MARC/);
  await page.reload();
  await expect(page.getByText("No records yet")).toBeVisible();
});

test("markup in a record stays text, in the page and in the export", async ({ page }) => {
  const title = '<b>Tags</b> & <img src="x" alt="marks">';
  await bench.drop("markup.xml");
  await bench.cell("245", 0).click();
  await expect(bench.draft("245")).toContainText(title);
  await expect(page.getByRole("main").locator("b, img")).toHaveCount(0);
  expect(await bench.exportLines()).toContain(`245 00 $a ${title}`);
});

test("a service that is down fails the fetch, and Retry mends it", async ({ page, services }) => {
  services.outage.archive = true;
  await bench.fetch("Internet Archive", archiveId);
  await expect(page.getByText(`Fetching ${archiveId}`)).toBeVisible();
  await expect(page.getByRole("alert")).toContainText("could not be fetched", { timeout: 60_000 });

  services.outage.archive = false;
  await page.getByRole("button", { name: "Retry" }).click();
  await expect(bench.sourceHeads).toContainText([archiveId]);
  await expect(page.getByRole("alert")).toBeHidden();
});

test("an unknown number and a missing key are explained", async ({ page }) => {
  await bench.fetch("WorldCat", "404404");
  const notice = page.getByRole("status").filter({ hasText: "404404" });
  await expect(notice).toContainText("was not found");
  await notice.getByRole("button", { name: "Dismiss" }).click();
  await expect(notice).toBeHidden();

  await page.getByRole("button", { name: "Add records" }).click();
  await expect(page.getByRole("complementary").getByRole("status")).toContainText(/key/i);
});

test("MarcEdit text in Windows-1252 is repaired, and exported as .mrk", async ({ page }) => {
  await bench.upload("windows-1252.mrk");
  await expect(page.getByText(/encoding was guessed/)).toBeVisible();
  await bench.cell("245", 0).click();
  await page.getByRole("button", { name: "Other ways to export" }).click();
  await page.getByLabel("Format").selectOption("mrk");
  await page.getByLabel("Accents").selectOption("nfd");
  const download = page.waitForEvent("download");
  await page.getByRole("button", { name: "Export", exact: true }).click();
  expect((await download).suggestedFilename()).toMatch(/\.mrk$/);
  const text = await readFile(await (await download).path(), "utf8");
  expect(text).toContain("$aRhe\u0301torique");
});
