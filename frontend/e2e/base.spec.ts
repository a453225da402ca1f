import { expect } from "@playwright/test";
import { enterAs, expectAccessible, test } from "./support/fixtures";
import { Workbench } from "./support/workbench";

let bench: Workbench;

test.beforeEach(async ({ page, server }) => {
  await enterAs(page, server, "cataloger");
  bench = await Workbench.start(page, "Marsh, Weirs");
  await bench.drop("weirs.mrk");
  await page.getByRole("button", { name: "Propose a record" }).click();
});

const baseMark = (column: number) =>
  bench.sourceHeads.nth(column).getByText("base", { exact: true });

test("a proposal shows its base, its differences and what it left out", async ({ page }) => {
  await expect(baseMark(0)).toBeVisible();
  await expect(bench.draft("440")).toContainText(/Changed.*The base has 440/);
  await page.getByRole("button", { name: /^\d+ proposed, \d+ to check/ }).click();
  const section = (name: string) =>
    page.getByRole("complementary").getByRole("region", { name, exact: true });
  await expect(section("The base")).toContainText("best of 2 records");
  await expect(section("To check")).toContainText(/Includes index.*Check · Added from weirs/);
  await expect(section("Other differences from the base")).toContainText("440 is obsolete");
  await expectAccessible(page);

  await expect(section("Left out")).not.toContainText("Shelf 4");
  await section("Left out").getByText("another library's local field").click();
  await section("Left out").getByRole("button", { name: "Add: 945" }).click();
  await expect(bench.draft("945")).toContainText(/Shelf 4.*by cataloger/);
  await expect(section("Left out")).toContainText("Picked");

  // An accepted field that the proposal changed is not its source's cell, which can still be picked.
  await page.getByRole("button", { name: "Accept all" }).click();
  await expect(bench.draft("440")).toContainText(/adapted from weirs.*440 is obsolete/);
  await bench.closePanel();
  await page.getByRole("button", { name: /^Pick 440 from/ }).click();
  await bench.expectSaved();
  expect(await bench.exportLines()).toContain("440 #0 $a Mill tracts");
});

test("another base renews what is only proposed", async ({ page }) => {
  await expect(bench.draft("300")).toContainText("340 p.");
  await page.getByRole("button", { name: "Accept 245" }).click();
  await bench.expectSaved();
  await bench.rule(1, "Make it the base");
  await expect(baseMark(1)).toBeVisible();
  await expect(baseMark(0)).toBeHidden();
  await expect(bench.draft("300")).toContainText("340 pages");
  await expect(bench.draft("245")).toContainText("by cataloger");

  await bench.rule(1, "Go back to the automatic base");
  await expect(baseMark(0)).toBeVisible();
  await expect(bench.draft("300")).toContainText("340 p.");

  await bench.rule(0, "Set aside");
  await page.getByRole("button", { name: "Propose again" }).click();
  await expect(bench.draft("300")).toContainText("340 pages");
  await expect(page.getByRole("button", { name: "Propose again" })).toBeHidden();
});
