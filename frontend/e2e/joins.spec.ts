import { expect } from "@playwright/test";
import { enterAs, expectAccessible, test } from "./support/fixtures";
import { Workbench } from "./support/workbench";

test("two editions are joined, and parted again", async ({ page, server }) => {
  await enterAs(page, server, "cataloger");
  const home = page.getByRole("link", { name: "marcgrid" });
  const bench = await Workbench.start(page, "Libanius, Orations");
  await bench.drop("worldcat.xml");
  await bench.cell("245", 0).click();
  await bench.expectSaved();
  const oldAddress = page.url();
  await home.click();
  await Workbench.start(page, "Libanius, Speeches");
  await bench.drop("two-libraries.xml");
  await expect(bench.sourceHeads).toHaveCount(2);

  async function join() {
    await page.getByRole("button", { name: "Actions for Libanius, Speeches" }).click();
    await page.getByRole("menuitem", { name: "Join with another edition" }).click();
    await page.getByLabel("Find the other edition").fill("orations");
    await page.getByRole("radio", { name: "Libanius, Orations" }).check();
    await expectAccessible(page);
    await page.getByRole("button", { name: "Join", exact: true }).click();
  }
  await join();
  await expect(page.getByRole("alert")).toContainText("is empty, so nothing would be exported");
  await page.getByRole("button", { name: "Cancel" }).click();
  await bench.cell("245", 0).click();
  await bench.expectSaved();
  await join();
  await expect(bench.sourceHeads).toHaveCount(3);

  await home.click();
  await expect(page.getByRole("rowheader")).toHaveText(["Libanius, Speeches"]);
  await page.goto(oldAddress);
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Libanius, Speeches");
  await page.getByRole("link", { name: "See its record, comments and history" }).click();
  await expect(page.getByText("It is shown as it was")).toBeVisible();
  await expect(bench.sourceHeads).toHaveCount(1);
  await expectAccessible(page);

  await page.getByRole("button", { name: "Part…" }).click();
  await page.getByRole("button", { name: "Part the editions" }).click();
  await expect(page.getByText("It is shown as it was")).toBeHidden();
  await home.click();
  await expect(page.getByRole("rowheader")).toHaveCount(2);
  await page.getByRole("link", { name: "Libanius, Speeches" }).click();
  await expect(bench.sourceHeads).toHaveCount(2);
});
