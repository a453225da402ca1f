import { expect } from "@playwright/test";
import { enterAs, expectAccessible, test } from "./support/fixtures";
import { Workbench } from "./support/workbench";

let bench: Workbench;

test.beforeEach(async ({ page, server }) => {
  await enterAs(page, server, "cataloger");
  bench = await Workbench.start(page, "Libanius, Speeches");
});

test("a filter hides the rows that are decided, but not one decided since", async ({ page }) => {
  await bench.drop("two-libraries.xml");
  await bench.cell("100", 0).click();
  await page.getByRole("button", { name: "All rows" }).click();
  await page.getByRole("menuitemradio", { name: "Undecided rows" }).click();
  await expect(bench.line("100")).toHaveCount(0);

  await bench.cell("245", 0).click();
  await bench.expectSaved();
  await expect(bench.draft("245")).toContainText("by cataloger");

  await page.getByRole("navigation", { name: "Coverage" }).getByText("245").click();
  await expect(bench.draft("245")).toBeFocused();

  await page.keyboard.press("f");
  await page.getByRole("menuitemradio", { name: "Rows in your record" }).click();
  await expect(page.getByRole("rowheader")).toHaveText([/^LDR/, /^100/, /^245/]);
  await page.getByRole("button", { name: "Propose" }).click();
  await expect(bench.draft("260")).toContainText("Teubner");
});

test("columns are moved, widened and hidden, and still pick their own value", async ({ page }) => {
  await bench.drop("two-libraries.xml");
  await page.getByRole("button", { name: "Columns" }).click();
  await page
    .getByRole("button", { name: /^Move .* later$/ })
    .first()
    .click();
  await expect(bench.cell("245", 0)).toContainText("rec. R. Foerster");
  await page.getByRole("slider", { name: /south-1/ }).fill("28");
  const widthOf = async (column: number) =>
    (await bench.cell("245", column).boundingBox())?.width ?? NaN;
  await expect.poll(async () => (await widthOf(0)) / (await widthOf(1))).toBeCloseTo(2, 1);
  await page.emulateMedia({ colorScheme: "dark" });
  await expectAccessible(page);
  await page.getByRole("checkbox").last().click();
  await expect(bench.sourceHeads).toHaveCount(1);

  await page.reload();
  await expect(bench.sourceHeads).toHaveCount(1);
  await bench.cell("245", 0).click();
  await expect(bench.draft("245")).toContainText("rec. R. Foerster");
});

test("a row shows bars for its five commonest values", async ({ page }) => {
  await bench.drop("seven-titles.mrk");
  await expect(bench.bars("245")).toHaveText(["1", "(2)", "(1)", "(1)", "(1)"]);

  await test.step("verdicts decide which bar is first", async () => {
    const verdicts = page.getByRole("button", { name: /^Verdict on/ });
    for (const column of [1, 3]) {
      await verdicts.nth(column).click();
      await page.getByRole("menuitemradio", { name: "same edition" }).click();
      await expect(verdicts.nth(column)).toContainText("same edition");
    }
    await expect(bench.bars("245")).toHaveText(["2", "1", "(1)", "(1)", "(1)"]);
  });

  await test.step("the words that differ are marked in both scripts", async () => {
    await expect(bench.cell("245", 0).locator("mark")).toHaveText(["baḥr", "البحر"]);
    await expect(bench.cell("245", 3).locator("mark")).toHaveCount(0);
  });

  await test.step("a tablet has room for a whole source beside the record", async () => {
    await page.setViewportSize({ width: 768, height: 1024 });
    await bench.cell("245", 6).evaluate((cell) => cell.scrollIntoView({ inline: "end" }));
    await bench.cell("245", 6).click({ position: { x: 2, y: 10 } });
    await expect(bench.draft("245")).toContainText("al-maṭar");
    await bench.expectSaved();
  });

  await test.step("text with Arabic in it can be turned right to left", async () => {
    await page.getByRole("button", { name: "Edit as text" }).click();
    await page.getByLabel("Right to left").check();
    await expect(page.getByLabel("MarcEdit text")).toHaveCSS("direction", "rtl");
  });
});
