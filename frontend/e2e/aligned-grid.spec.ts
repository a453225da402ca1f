import { expect } from "@playwright/test";
import { enterAs, expectAccessible, test } from "./support/fixtures";
import { Workbench } from "./support/workbench";

let bench: Workbench;

test.beforeEach(async ({ page, server }) => {
  await enterAs(page, server, "cataloger");
  bench = await Workbench.start(page, "Marsh, Tide mills");
  await bench.drop("tide-mills.xml");
  await expect(bench.sourceHeads).toHaveCount(3);
});

test("verdicts are explained, and a person's rulings are kept", async ({ page }) => {
  const verdicts = page.getByRole("button", { name: /^Verdict on/ });
  await expect(verdicts).toHaveText(["reference", "same edition", "other edition"]);
  await verdicts.last().click();
  await expect(page.getByRole("menu")).toContainText("1963");
  await page.getByRole("menuitemradio", { name: "different" }).click();
  await expect(bench.sourceHeads.last()).toContainText(/different\s*by /);
  await bench.rule(2, "Go back to the computed verdict");
  await expect(verdicts.last()).toHaveText("other edition");

  await bench.rule(2, "Set aside");
  await expect(bench.line("245")).toContainText("2 of 2");
  await page.reload();
  await expect(bench.sourceHeads.last()).toContainText("set aside");
  await expect(bench.cell("260", 2)).toContainText("1963");
  await expectAccessible(page);

  await bench.rule(2, "Bring back");
  await expect(bench.line("245")).toContainText("3 of 3");
  await bench.rule(2, "Make it the reference");
  await expect(verdicts).toHaveText(["other edition", "other edition", "reference"]);
});

test("like fields share a row, and their spellings and parts can be picked", async ({ page }) => {
  await expect(bench.cell("260", 1)).toContainText("264");
  await expect(bench.bars("300")).toHaveText(["2", "(1)"]);
  await page.getByRole("button", { name: "Spellings of 300" }).click();
  await page.getByRole("menuitem", { name: "212 pages" }).click();
  await expect(bench.draft("300")).toContainText("212 pages");

  await page.getByRole("button", { name: "Parts of 300" }).click();
  await page.getByRole("button", { name: /^Pick 300\$c from .*later-1/ }).click();
  await expect(bench.draft("300")).toContainText(/212 pages.*24 cm/);

  await bench.unfold();
  await bench.cell("008", 0).click();
  await page.getByRole("button", { name: "Parts of 008" }).click();
  await expect(bench.bars("/15-17")).toHaveText(["2", "(1)"]);
  await bench.bars("/15-17").last().click();
  await expect(bench.draft("/15-17")).toContainText(/nyu.*New York/);
  await expect(bench.draft("008")).toContainText("s1921####nyu");
  await bench.expectSaved();

  await page.getByRole("button", { name: "Exact" }).click();
  await page.reload();
  await expect(bench.cell("260", 1)).toBeEmpty();
  await expect(bench.cell("264", 1)).toContainText("Weir Press");
  await bench.cell("250", 2).click();
  await bench.expectSaved();
  await page.getByRole("button", { name: "Aligned" }).click();
  await expect(bench.cell("260", 1)).toContainText("264");
  await expect(bench.draft("250")).toContainText("2nd ed.");
});
