import { readFile } from "node:fs/promises";
import { expect } from "@playwright/test";
import { enterAs, expectAccessible, test } from "./support/fixtures";
import { oclcNumber } from "./support/services";
import { Workbench } from "./support/workbench";

test("a record is built and exported without the mouse", async ({ page, server }) => {
  await enterAs(page, server, "cataloger");
  const bench = await Workbench.start(page, "Libanius, Speeches");
  await bench.drop("two-libraries.xml");
  await expect(bench.sourceHeads).toHaveCount(2);
  const { keyboard } = page;
  async function pressUntil(key: string, tag: string) {
    await expect(async () => {
      await keyboard.press(key);
      await expect(bench.line(tag).locator(":focus")).toHaveCount(1, { timeout: 1 });
    }).toPass({ intervals: [0], timeout: 15_000 });
  }

  await keyboard.press("?");
  await expect(page.getByRole("dialog", { name: "Keys" })).toContainText("Next disagreement");
  await expectAccessible(page);
  await keyboard.press("Escape");

  await pressUntil("n", "100");
  await keyboard.press("p");
  await expect(bench.draft("100")).toContainText("Libanius");
  await keyboard.press("Delete");
  await expect(bench.draft("100")).not.toContainText("Libanius");
  await keyboard.press("u");
  await expect(bench.draft("100")).toContainText("Libanius");

  await pressUntil("d", "245");
  for (let step = 0; step < 4; step++) await keyboard.press("ArrowRight");
  await keyboard.press("p");
  await expect(bench.draft("245")).toContainText("rec. R. Foerster");
  await keyboard.press("e");
  await bench.editor.getByRole("textbox", { name: "$a" }).first().fill("Oratione");
  await bench.editor.getByText("Indicators and codes").press("Enter");
  await bench.editor.getByRole("button", { name: "0 No added entry" }).press("Enter");
  await expect(bench.editor.getByLabel("First indicator")).toHaveValue("0");
  await bench.editor.getByText("Diacritics").press("Enter");
  await bench.editor.getByRole("button", { name: "macron" }).press("Enter");
  await keyboard.type("s /");
  await keyboard.press("Enter");
  await bench.expectSaved();

  await keyboard.press("t");
  const text = page.getByLabel("MarcEdit text");
  await expect(text).toHaveValue(/^=LDR/);
  await text.press("Control+End");
  await keyboard.insertText("\n=500  \\\\$aA note.\n=586  \\\\$aA prize.");
  await page.getByRole("button", { name: "Save", exact: true }).press("Enter");
  await expect(text).toBeHidden();
  await pressUntil("j", "586");
  await keyboard.press("[");
  await expect(bench.draft("586")).toContainText("1 of 2");
  await bench.expectSaved();

  await keyboard.press("r");
  await page.getByRole("menuitem", { name: "Approve", exact: true }).press("Enter");
  await expect(page.getByRole("button", { name: "Review: Approved" })).toBeFocused();

  const download = page.waitForEvent("download");
  await keyboard.press("x");
  const exported = await readFile(await (await download).path(), "utf8");
  expect(exported.normalize()).toMatch(/Libanius[^]*Orationēs[^]*A prize[^]*A note/);

  const row = await bench.line("586").getAttribute("data-line");
  await expect(page).toHaveURL((address) => address.searchParams.get("row") === row);
  await page.reload();
  await expect(bench.draft("586")).toBeFocused();
});

test("an identifier becomes an accepted proposal by a few keys", async ({ page, server }) => {
  await enterAs(page, server, "cataloger");
  const bench = new Workbench(page);
  const { keyboard } = page;
  const startBox = page.getByLabel("Start an edition");

  await expect(startBox).toBeFocused();
  await keyboard.type(`(OCoLC)${oclcNumber}\n`);
  await expect(page.getByText("Gathering has ended")).toBeVisible();
  await expect(bench.sourceHeads).toHaveCount(1);
  await keyboard.press("Shift+P");
  await expect(bench.draft("245")).toContainText("Sure · From the base");
  await keyboard.press("Shift+Y");
  await expect(bench.draft("245")).toContainText("by cataloger");

  await test.step("keys that follow each other at once all count", async () => {
    await keyboard.type("jc");
    await expect(page).toHaveURL(/(?=.*row=)(?=.*panel=comments)/);
    await expect(page.getByLabel("About").locator(":checked")).toHaveText(/^LDR/);
    await keyboard.press("Escape");
  });

  await keyboard.press("l");
  await expect(startBox).toBeFocused();
});
