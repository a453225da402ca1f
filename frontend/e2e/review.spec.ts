import { expect, type Page } from "@playwright/test";
import { enterAs, expectAccessible, test } from "./support/fixtures";
import { Workbench } from "./support/workbench";

const reviewMenu = (page: Page) => page.getByRole("button", { name: /^Review:/ });

async function choose(page: Page, item: string) {
  await reviewMenu(page).click();
  await page.getByRole("menuitem", { name: item }).first().click();
}

async function submit(bench: Workbench) {
  await bench.drop("worldcat.xml");
  await bench.cell("245", 0).click();
  await expect(bench.draft("245")).toContainText("Libanii");
  await bench.expectSaved();
  await choose(bench.page, "Submit for review");
  await expect(reviewMenu(bench.page)).toHaveText("In review");
}

test("a contributor submits, a cataloger returns and approves, a viewer reads", async ({
  page,
  server,
}) => {
  const home = page.getByRole("link", { name: "marcgrid" });
  const dialog = page.getByRole("dialog");
  const panel = page.getByRole("complementary", { name: "Comments" });
  const commentsButton = page.getByRole("button", { name: /^Comments/ });
  const filters = page.getByRole("group", { name: "Filters" });
  const names = page.getByRole("table", { name: "Editions" }).getByRole("rowheader");
  const question = "Is <b>Opera</b> on the title page?";
  const comment = panel.getByRole("listitem").filter({ hasText: question });

  await enterAs(page, server, "contributor");
  const bench = await Workbench.start(page, "Horace, Odes");
  await choose(page, "Submit for review");
  await expect(dialog.getByRole("alert")).toContainText("The record is empty");
  await dialog.getByRole("button", { name: "Close" }).click();
  await submit(bench);
  for (const name of ["Lysias, Speeches", "Libanius, Speeches"]) {
    await home.click();
    await submit(await Workbench.start(page, name));
  }

  await test.step("a comment on a row outlasts the panel", async () => {
    await commentsButton.click();
    const title = await panel.getByRole("option", { name: /^245/ }).textContent();
    await panel.getByLabel("About").selectOption({ label: title ?? "" });
    await panel.getByLabel("Comment", { exact: true }).fill(question);
    await bench.closePanel();
    await commentsButton.click();
    await panel.getByRole("button", { name: "Add the comment" }).click();
    await expect(comment).toContainText("245");
    await expect(commentsButton).toHaveText("1");
    await expectAccessible(page);
    await bench.closePanel();
    await page.getByRole("button", { name: "Exact" }).click();
    await expect(page.getByText(`From contributor, on 245: ${question}`)).toBeVisible();
    await page.getByRole("button", { name: "Aligned" }).click();
    await expect(bench.line("245").getByRole("button", { name: /open comment/ })).toBeVisible();
    await page.keyboard.press("w");
    await expect(bench.draft("245")).toBeFocused();
    await bench.line("245").getByRole("button", { name: "1 open comment on 245" }).click();
    await expect(comment).toBeVisible();

    await reviewMenu(page).click();
    await expect(page.getByRole("menuitem")).toHaveText([/^Assign/]);
    await page.getByRole("menuitem").click();
    await dialog.getByLabel("Assignee").selectOption("contributor");
    await dialog.getByRole("button", { name: "Assign" }).click();
    await expect(dialog).toBeHidden();
  });

  await test.step("the filters are kept in the address", async () => {
    await enterAs(page, server, "cataloger");
    await filters.getByLabel("State").selectOption("Approved");
    await expect(page.getByText("No edition matches")).toBeVisible();
    await filters.getByLabel("State").selectOption("In review");
    await expect(names).toHaveCount(3);
    await filters.getByLabel("Assignee").selectOption("contributor");
    await expect(names).toHaveText(["Libanius, Speeches"]);
    await page.reload();
    await expect(names).toHaveText(["Libanius, Speeches"]);
    await filters.getByLabel("Needs a person").click();
    await expect(page.getByText("No edition matches")).toBeVisible();
    await filters.getByRole("button", { name: "Clear the filters" }).click();
    await expect(names).toHaveCount(3);
    await expectAccessible(page);
  });

  await test.step("a return needs a reason", async () => {
    await page.getByRole("link", { name: "Libanius, Speeches" }).click();
    await choose(page, "Return with a reason");
    await dialog.getByRole("button", { name: "Return" }).click();
    await expect(dialog.getByRole("alert")).toContainText("Say why it goes back");
    await expectAccessible(page);
    await dialog.getByLabel("Reason").fill("The imprint is missing.");
    await dialog.getByRole("button", { name: "Return" }).click();
    await expect(reviewMenu(page)).toHaveText("Draft");
    await expect(commentsButton).toHaveText("2");
    await expect(page.getByText("Returned by cataloger: The imprint is missing.")).toBeVisible();
    await commentsButton.click();
    await comment.getByRole("button", { name: "Resolve" }).click();
    await expect(comment).toContainText("Resolved by cataloger");
    await expect(page.getByRole("button", { name: /open comment on/ })).toBeHidden();
    await expect(commentsButton).toHaveText("1");
    await bench.closePanel();
  });

  await test.step("new evidence waits for a second approval", async () => {
    await choose(page, "Approve");
    await expect(reviewMenu(page)).toHaveText("Approved");
    await bench.drop("two-libraries.xml");
    await page.getByRole("button", { name: "See what would change" }).click();
    await expect(dialog.getByRole("insertion").first()).toContainText("035");
    await dialog.getByRole("button", { name: "Approve again" }).click();
    await expect(page.getByText("Changed since approval")).toHaveCount(0);
  });

  await test.step("a change reopens an approved edition", async () => {
    await bench.typeOver("245", "Libanii orationes");
    await reviewMenu(page).click();
    await expect(page.getByRole("menuitem", { name: "Return" })).toBeDisabled();
    await page.keyboard.press("Escape");
    await bench.editor.getByRole("textbox", { name: "$a" }).first().press("Enter");
    await expect(reviewMenu(page)).toHaveText("Draft");
    await bench.expectSaved();
  });

  await test.step("approve and next walks the queue to its end", async () => {
    for (const name of ["Lysias, Speeches", "Horace, Odes"]) {
      await choose(page, "Approve and next");
      await expect(page).toHaveTitle(`${name} – marcgrid`);
    }
    await choose(page, "Approve and next");
    await expect(page.getByText("Nothing is waiting for review")).toBeVisible();
  });

  await enterAs(page, server, "viewer");
  await page.getByRole("link", { name: "Libanius, Speeches" }).click();
  await commentsButton.click();
  await expect(panel).toContainText("The imprint is missing.");
  await expect(panel.getByRole("button")).toHaveCount(1); // the one that closes it
  await expect(page.getByRole("banner").getByText("Approved")).toBeVisible();
  await expect(reviewMenu(page)).toBeHidden();
});
