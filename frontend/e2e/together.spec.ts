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
  await expect(theirs.draft("586")).toContainText("A medal.");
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
