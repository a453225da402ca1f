import { readFile } from "node:fs/promises";
import { expect } from "@playwright/test";
import { enterAs, expectAccessible, test } from "./support/fixtures";
import { Workbench } from "./support/workbench";

let bench: Workbench;

test.beforeEach(async ({ page, server }) => {
  await enterAs(page, server, "cataloger");
  bench = await Workbench.start(page, "Marsh, Tide mills");
  await bench.drop("tide-mills.xml");
});

test("a proposal fills what is undecided, says why, and is accepted", async ({ page }) => {
  const proposed = /(Sure|Check|Close call) · \S/;
  await expect(page.getByRole("button", { name: "Propose a record" })).toBeVisible();
  await bench.cell("300", 2).click();
  await page.getByRole("button", { name: "Propose", exact: true }).click();
  await expect(bench.draft("245")).toContainText(proposed);
  await expect(bench.draft("260")).toContainText("1921");
  await expect(bench.draft("300")).toContainText(/340 p\..*by cataloger/);
  await expectAccessible(page);

  await page.getByRole("button", { name: "Accept 245" }).click();
  await expect(bench.draft("245")).toContainText(/by cataloger.*From the base/);
  await expect(bench.draft("260")).toContainText(proposed);
  await page.getByRole("button", { name: "Accept all" }).click();
  await expect(page.getByText(proposed)).toHaveCount(0);

  await page.getByRole("button", { name: "Other ways to export" }).click();
  const provenance = page.getByLabel("Record each field's source in 883");
  await provenance.check();
  const format = page.getByLabel("Format", { exact: true });
  await format.selectOption("dc");
  await expect(provenance).toBeHidden();
  await format.selectOption("marcxml");
  const download = page.waitForEvent("download");
  await page.getByRole("button", { name: "Export", exact: true }).click();
  expect(await readFile(await (await download).path(), "utf8")).toContain('tag="883"');
});

test("a fault is shown beside its field, listed, and fixed with a click", async ({ page }) => {
  await page.getByRole("button", { name: "Propose a record" }).click();
  await bench.typeOver("245", "A history of tide mills /");
  await page.keyboard.press("Enter");
  const fault = /(Error|Warning):.*filing/i;
  await expect(bench.draft("245")).toContainText(fault);

  await page.getByRole("button", { name: /^\d+ (error|warning)/ }).click();
  const listed = page.getByRole("complementary").getByRole("listitem").filter({ hasText: fault });
  await expectAccessible(page);
  await listed.getByRole("button", { name: "Go to 245" }).click();
  await expect(bench.draft("245")).toBeFocused();
  await listed.getByRole("button").last().click();
  await expect(bench.draft("245")).toContainText(/^12\$a/);
  await expect(bench.draft("245")).not.toContainText(fault);
  await expect(listed).toBeHidden();
});
