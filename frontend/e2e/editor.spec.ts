import { expect } from "@playwright/test";
import { enterAs, expectAccessible, test } from "./support/fixtures";
import { Workbench } from "./support/workbench";

let bench: Workbench;

test.use({ viewport: { width: 1366, height: 768 } });

test.beforeEach(async ({ page, server }) => {
  await enterAs(page, server, "cataloger");
  bench = await Workbench.start(page, "Marsh, Tide mills");
  await bench.drop("tide-mills.xml");
  await expect(bench.sourceHeads).toHaveCount(3);
  await page.keyboard.press("Shift+P");
  await expect(bench.draft("245")).toContainText("tide mills");
});

test("codes are folded, and are edited by their names", async ({ page }) => {
  const fold = page.getByRole("button", { name: /^Numbers and codes/ });
  await expect(bench.draft("245")).toBeInViewport();
  await expect(bench.line("008")).toHaveCount(0);
  await page.keyboard.press("Shift+Y");
  await expect(fold).not.toContainText("to check");

  await bench.unfold();
  await page.getByRole("button", { name: "Edit 008" }).click();
  await bench.editor.getByLabel("33 Literary form").selectOption("p");
  await bench.editor.getByLabel("07-10 Date 1").fill("1850");
  await expectAccessible(page);
  await page.keyboard.press("Enter");
  await expect(bench.draft("008")).toContainText(/s1850####enk.*#p#eng/);

  await fold.click();
  await expect(fold).toContainText("1 to check: 008");
  await page.keyboard.press("w");
  await expect(bench.draft("008")).toBeFocused();

  await page.keyboard.press("a");
  await bench.editor.getByLabel("Tag").fill("007");
  await bench.editor.getByLabel("00 Category of material").selectOption("h");
  await bench.editor.getByLabel("01 Specific material").selectOption({ label: "e Microfiche" });
  await bench.editor.getByRole("button", { name: "Fill up to 13 characters" }).click();
  await bench.editor.getByRole("button", { name: "Save" }).click();
  await expect(bench.draft("007")).toContainText("he#||||||||||");
});

test("a field is given an 880, which is exported linked", async ({ page }) => {
  await page.getByRole("button", { name: "Edit 100" }).click();
  await bench.editor.getByRole("button", { name: "Add other script" }).click();
  await page.keyboard.insertText("Марш, Эдит");
  await page.keyboard.press("Enter");
  await bench.expectSaved();
  const lines = await bench.exportLines();
  expect(lines).toContainEqual(expect.stringMatching(/^100 1# \$6 880-01 \$a Marsh/));
  expect(lines).toContain("880 1# $6 100-01/(N $a Марш, Эдит");
});

test("the keys keep their place", async ({ page }) => {
  const { keyboard } = page;
  const goTo = (tag: string) =>
    page.getByRole("navigation", { name: "Coverage" }).getByText(tag).click();

  await test.step("after Accept", async () => {
    await page.getByRole("button", { name: "Accept 100" }).click();
    await expect(bench.draft("100")).toBeFocused();
    await keyboard.press("j");
    await expect(bench.draft("245")).toBeFocused();
  });

  await test.step("P leaves what only another edition has", async () => {
    await goTo("250");
    await keyboard.press("p");
    await bench.expectSaved();
    await expect(bench.draft("250")).not.toContainText("2nd ed.");
  });

  await test.step("after adding a distant field, and removing it", async () => {
    for (const tag of ["949", "246"]) {
      await keyboard.press("a");
      await bench.editor.getByLabel("Tag").fill(tag);
      await bench.editor.getByRole("textbox", { name: "$a" }).fill("Mills");
      await keyboard.press("Enter");
      await bench.expectSaved();
      await expect(bench.draft(tag)).toBeFocused();
      await expect(bench.draft(tag)).toBeInViewport();
    }
    await keyboard.press("Delete");
    await expect(bench.line("246")).toHaveCount(0);
    await keyboard.press("j");
    await expect(bench.draft("250")).toBeFocused();
  });

  await test.step("E on a subfield's row", async () => {
    await goTo("260");
    await keyboard.press("o");
    await keyboard.type("jje");
    await expect(bench.editor.getByRole("textbox", { name: /^\$b/ })).toBeFocused();
  });
});
