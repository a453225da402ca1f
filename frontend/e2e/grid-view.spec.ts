import { expect } from "@playwright/test";
import { enterAs, expectAccessible, test } from "./support/fixtures";
import { Workbench } from "./support/workbench";

let bench: Workbench;

test.beforeEach(async ({ page, server }) => {
  await enterAs(page, server, "cataloger");
  bench = await Workbench.start(page, "Libanius, Speeches");
  await bench.drop("two-libraries.xml");
});

test("a filter hides the rows that are decided, but not one decided since", async ({ page }) => {
  await bench.cell("100", 0).click();
  await page.getByRole("button", { name: "All rows" }).click();
  await page.getByRole("menuitemradio", { name: "Undecided rows" }).click();
  await expect(bench.line("100")).toHaveCount(0);

  await bench.cell("245", 0).click();
  await bench.expectSaved();
  await expect(bench.draft("245")).toContainText("by cataloger");

  await page.getByRole("navigation", { name: "Coverage" }).getByText("245").click();
  await expect(bench.draft("245")).toBeFocused();
});

test("columns are moved and hidden, and still pick their own value", async ({ page }) => {
  await page.getByRole("button", { name: "Columns" }).click();
  await page
    .getByRole("button", { name: /^Move .* later$/ })
    .first()
    .click();
  await expect(bench.cell("245", 0)).toContainText("rec. R. Foerster");
  await page.emulateMedia({ colorScheme: "dark" });
  await expectAccessible(page);
  await page.getByRole("checkbox").last().click();
  await expect(bench.sourceHeads).toHaveCount(1);

  await page.reload();
  await expect(bench.sourceHeads).toHaveCount(1);
  await bench.cell("245", 0).click();
  await expect(bench.draft("245")).toContainText("rec. R. Foerster");
});
