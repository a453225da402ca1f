import { expect } from "@playwright/test";
import { enterAs, password, test } from "./support/fixtures";
import { Workbench } from "./support/workbench";

const typed = "Libanii Opera omnia /";
let bench: Workbench;

test.beforeEach(async ({ page, server }) => {
  await enterAs(page, server, "cataloger");
  bench = await Workbench.start(page, "Libanius, Speeches");
  await bench.drop("two-libraries.xml");
  await bench.cell("245", 0).click();
  await bench.expectSaved();
  await bench.typeOver("245", typed);
});

test.afterEach(async ({ page }) => {
  await bench.expectSaved();
  await page.reload();
  await expect(bench.draft("245")).toContainText(typed);
});

test("typed text survives a broken connection", async ({ page, context }) => {
  await context.setOffline(true);
  await page.keyboard.press("Enter");
  await expect(page.getByText("Your 245 is not confirmed yet.")).toBeVisible();
  await expect(bench.draft("245")).toContainText(typed);

  await page.getByRole("link", { name: "marcgrid" }).click();
  await page.getByRole("button", { name: "Stay" }).click();
  await context.setOffline(false);
});

test("the question about leaving outlasts a late change of the address", async ({ page }) => {
  const home = await page.getByRole("link", { name: "marcgrid" }).elementHandle();
  const line = bench.line("100");
  await expect(page).toHaveURL(/row=/);
  // The grid notes its line in the address after a pause. Here that ends between the click and the dialog.
  await line
    .getByRole("button")
    .first()
    .evaluate(async (button, home) => {
      const setTimeout = window.setTimeout.bind(window);
      const timers: (() => void)[] = [];
      Object.assign(window, { setTimeout: (timer: () => void) => timers.push(timer) });
      button.focus();
      Object.assign(window, { setTimeout });
      await new Promise((resolve) => setTimeout(resolve, 300));
      (home as HTMLElement).click();
      for (const timer of timers) timer();
    }, home);
  await page.getByRole("button", { name: "Stay" }).click();
  await bench.editor.getByRole("button", { name: "Save" }).click();
});

test("typed text survives the end of a sign-in", async ({ page, context }) => {
  await page.waitForTimeout(1000); // or the refresh that follows the pick would meet the end first
  await context.clearCookies();
  await page.keyboard.press("Enter");
  await page.getByRole("dialog", { name: "Sign in again" }).getByLabel("Password").fill(password);
  await page.keyboard.press("Enter");
  await page.getByRole("button", { name: "Try again" }).click();
});

test("typed text survives someone else's change to the field", async ({
  page,
  browser,
  server,
}) => {
  const theirPage = await browser.newPage();
  await enterAs(theirPage, server, "contributor");
  await theirPage.goto(page.url());
  const theirs = new Workbench(theirPage);
  await theirs.cell("245", 1).click();
  await theirs.expectSaved();
  await theirPage.close();

  await page.keyboard.press("Enter");
  await expect(page.getByRole("alert")).toContainText(/contributor.*rec\. R\. Foerster/);
  await page.getByRole("button", { name: "Keep mine" }).click();
});

test("a typed 264 is replaced by a 260 only on request, in the exact layout too", async ({
  page,
}) => {
  await page.keyboard.press("Enter");
  await bench.expectSaved();
  await page.getByRole("button", { name: "Edit as text" }).click();
  const text = page.getByLabel("MarcEdit text");
  await expect(text).toHaveValue(/^=LDR/);
  await text.fill(`${await text.inputValue()}\n=264  \\1$aLipsiae`);
  await page.getByRole("button", { name: "Save", exact: true }).click();
  await expect(page.getByRole("dialog")).toBeHidden();
  await page.goto(`${page.url().split("?")[0]}?layout=exact`);

  const imprint = bench.cell("260", 0);
  await expect(imprint.getByRole("button")).toHaveText("Replace");
  await imprint.getByText("Teubner").click();
  await bench.expectSaved();
  await expect(bench.draft("264")).toContainText("Lipsiae");
  await imprint.getByRole("button").click();
  await expect(bench.draft("260")).toContainText("Leipzig");
  await expect(bench.line("264")).toBeHidden();
});

test("typed text survives a stray click on its rivals", async ({ page }) => {
  await page.keyboard.press("Enter");
  await bench.drop("markup.xml");
  const rival = page.getByRole("cell").filter({ hasText: "Tags" });
  await rival.click();
  await expect(rival.getByRole("button")).toHaveText("Replace");
  await bench.cell("245", 1).click();
});
