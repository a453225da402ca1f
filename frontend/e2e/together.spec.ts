import { expect } from "@playwright/test";
import { enterAs, expectAccessible, test } from "./support/fixtures";
import { Workbench } from "./support/workbench";

let mine: Workbench;
let theirs: Workbench;

test.beforeEach(async ({ page, browser, server }) => {
  await enterAs(page, server, "cataloger");
  mine = await Workbench.start(page, "Libanius, Speeches");
  await mine.drop("two-libraries.xml");
  theirs = new Workbench(await browser.newPage());
  await enterAs(theirs.page, server, "contributor");
  await theirs.page.goto(page.url());
});

test.afterEach(() => theirs.page.close());

test("two people see each other's work, and each undoes only their own", async ({ page }) => {
  await expect(page.getByRole("group", { name: "Also here" })).toHaveText("contributor");
  await mine.cell("100", 0).click();
  await expect(theirs.draft("100")).toContainText("by cataloger");
  await theirs.cell("245", 1).getByRole("button").click();
  await expect(mine.draft("245")).toContainText("by contributor");
  await expect(mine.line("245").getByRole("rowheader")).toContainText("contributor");

  await page.getByRole("button", { name: "Undo" }).click();
  await expect(theirs.draft("100")).not.toContainText("by cataloger");
  await expect(mine.draft("245")).toContainText("by contributor");

  await page.getByRole("button", { name: "History" }).click();
  const changes = page.getByRole("list", { name: "Changes" }).getByRole("listitem");
  await expect(changes).toHaveText([/^Undid.*cataloger/, /contributor.*Foerster/, /cataloger/]);
  await expectAccessible(page);
  await page.getByRole("button", { name: "Version 1" }).click();
  await page.getByRole("button", { name: "Restore this version" }).click();
  await expect(theirs.draft("100")).toContainText("by cataloger");
  await expect(theirs.draft("245")).not.toContainText("by contributor");
});

test("typing outlasts a colleague's removal of its line", async ({ page }) => {
  await page.getByRole("button", { name: "Edit as text" }).click();
  const text = page.getByLabel("MarcEdit text");
  await expect(text).toHaveValue(/^=LDR/);
  await text.fill(`${await text.inputValue()}\n=586  \\\\$aA prize.`);
  await page.getByRole("button", { name: "Save", exact: true }).click();

  await mine.typeOver("586", "A medal.");
  await theirs.draft("586").hover();
  await theirs.page.getByRole("button", { name: "Remove 586" }).click();
  await expect(page.getByText("No fields yet")).toBeVisible();
  await page.keyboard.press("Enter");
  await expect(page.getByRole("alert")).toContainText("was removed");
  await page.getByRole("button", { name: "Keep mine" }).click();
  await expect(theirs.draft("586")).toContainText("A medal.");
});

test("a conflict shows the other script, and Undo can pass over it", async ({ page }) => {
  await mine.cell("100", 0).click();
  await mine.expectSaved();
  const text = page.getByLabel("MarcEdit text");
  await page.getByRole("button", { name: "Edit as text" }).click();
  await expect(text).toHaveValue(/^=LDR/);
  const pair = "=586  \\\\$6880-01$aJaizah.\n=880  \\\\$6586-01$aجائزة";
  await text.fill(`${await text.inputValue()}\n${pair}`);
  await page.getByRole("button", { name: "Save", exact: true }).click();
  for (const [bench, word] of [
    [mine, "وسام"],
    [theirs, "مكافأة"],
  ] as const) {
    await bench.typeOver("586", "Jaizah.");
    await bench.editor.getByRole("textbox", { name: "$a" }).last().fill(word);
  }
  await theirs.page.keyboard.press("Enter");
  await theirs.expectSaved();
  await page.keyboard.press("Enter");
  await expect(page.getByRole("alert")).toContainText("مكافأة");
  await page.getByRole("button", { name: "Keep theirs" }).click();

  await page.getByRole("button", { name: "Undo" }).click();
  await page.getByRole("button", { name: "Undo the change before it" }).click();
  await expect(theirs.draft("100")).not.toContainText("by cataloger");
  await expect(mine.draft("586")).toContainText("مكافأة");
});

test("text is merged with a colleague's edits, and asks about the same field", async ({ page }) => {
  await mine.cell("245", 0).click();
  await mine.expectSaved();
  await page.getByRole("button", { name: "Edit as text" }).click();
  const text = page.getByLabel("MarcEdit text");
  await expect(text).toHaveValue(/=245/);
  await text.fill((await text.inputValue()).replace(/=245.*/, "=245  00$aMine."));
  await theirs.cell("100", 0).click();
  await theirs.typeOver("245", "Theirs");
  await theirs.page.keyboard.press("Enter");
  await theirs.expectSaved();

  await page.getByRole("button", { name: "Save", exact: true }).click();
  await expect(page.getByRole("alert")).toContainText(/245, by contributor.*Theirs/s);
  await page.getByRole("button", { name: "Keep mine" }).click();
  await expect(theirs.draft("245")).toContainText("Mine.");
  await expect(mine.draft("100")).toContainText("by contributor");
});

test("typing outlasts a key, a bar and a colleague's Take", async ({ page }) => {
  await mine.cell("245", 0).click();
  await mine.typeOver("245", "Mine");
  await page.keyboard.press("Enter");
  await mine.expectSaved();
  await mine.draft("245").getByRole("button", { name: "Edit 245" }).press("p");
  await expect(page.getByRole("dialog", { name: "Replace what was typed?" })).toContainText("Mine");
  await expectAccessible(page);
  await page.getByRole("button", { name: "Keep it" }).click();

  await theirs.sourceHeads.nth(1).getByRole("button", { name: /^Take/ }).click();
  await theirs.page.getByRole("menuitem", { name: "Take this record" }).click();
  await expect(theirs.page.getByText("What was typed stays as it is: 245.")).toBeVisible();
  await expect(mine.draft("100")).toContainText("by contributor");
  await expect(mine.draft("245")).toContainText("Mine");

  await mine.bars("245").first().click();
  await page.getByRole("dialog").getByRole("button", { name: "Replace" }).click();
  await expect(theirs.draft("245")).not.toContainText("Mine");
});

test("an unsent comment outlasts a reload", async ({ page }) => {
  await page.getByRole("button", { name: "Comments" }).click();
  const comment = page.getByRole("textbox", { name: "Comment" });
  await comment.fill("Is the date right?");
  await page.reload();
  await expect(comment).toHaveValue("Is the date right?");
});

test("a page that lost its connection says so, and catches up", async ({ page }) => {
  await page.route("**/events?*", (route) => route.abort());
  await page.reload();
  await expect(page.getByText("Reconnecting…")).toBeVisible();
  await theirs.cell("245", 1).click();
  await theirs.expectSaved();
  await expect(mine.draft("245")).not.toContainText("by contributor");

  await page.unrouteAll();
  await expect(mine.draft("245")).toContainText("by contributor");
  await expect(page.getByText("Reconnecting…")).toBeHidden();
});
