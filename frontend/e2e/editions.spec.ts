import { expect } from "@playwright/test";
import { enterAs, expectAccessible, test } from "./support/fixtures";
import { recordPath } from "./support/records";
import { Workbench } from "./support/workbench";

test("editions are renamed, found, deleted and restored", async ({ page, server }) => {
  await enterAs(page, server, "cataloger");
  for (const name of ["Horace, Satires", "Libanius, Speeches"]) {
    await Workbench.start(page, name);
    await page.getByRole("link", { name: "marcgrid" }).click();
  }
  const names = page.getByRole("rowheader");

  await page.getByRole("button", { name: "Actions for Horace, Satires" }).click();
  await page.getByRole("menuitem", { name: "Rename" }).click();
  await page.getByLabel("Name", { exact: true }).fill("Horace, Odes");
  await page.keyboard.press("Enter");
  await expect(names).toHaveText(["Horace, Odes", "Libanius, Speeches"]);
  await expectAccessible(page);

  await page.getByLabel("Find an edition").fill("odes");
  await expect(names).toHaveText(["Horace, Odes"]);

  await page.getByRole("button", { name: "Actions for Horace, Odes" }).click();
  await page.getByRole("menuitem", { name: "Delete" }).click();
  await page.getByRole("dialog").getByRole("button", { name: "Delete" }).click();
  await expect(page.getByText("No edition matches")).toBeVisible();

  await page.getByRole("button", { name: "Deleted" }).click();
  await page.getByRole("button", { name: "Restore" }).click();
  await expect(names).toHaveCount(0);
  await page.getByRole("button", { name: "Current" }).click();
  await expect(names).toHaveText(["Horace, Odes"]);
});

test("removing a source leaves what was picked from it", async ({ page, server }) => {
  await enterAs(page, server, "contributor");
  const bench = await Workbench.start(page, "Libanius, Speeches");
  await bench.drop("two-libraries.xml");
  await bench.cell("245", 1).click();
  await bench.expectSaved();

  await page.getByRole("button", { name: /^Show the record.*south-1/ }).click();
  await expect(page.getByRole("list", { name: "Fields" })).toContainText("Λόγοι");
  await expectAccessible(page);
  await page.getByRole("button", { name: "Remove…" }).click();
  await page.getByRole("dialog").getByRole("button", { name: "Remove" }).click();

  await expect(bench.sourceHeads).toHaveText([/north-1/]);
  await expect(page.getByRole("cell").filter({ hasText: "rec. R. Foerster." })).toContainText(
    "from two-libraries.xml",
  );
});

test("a viewer reads and exports, and is offered no change", async ({ page, server }) => {
  await enterAs(page, server, "contributor");
  const bench = await Workbench.start(page, "Libanius, Speeches");
  await bench.drop("worldcat.xml");
  await bench.cell("245", 0).click();
  await bench.expectSaved();

  await enterAs(page, server, "viewer");
  await expect(page.getByLabel("Start an edition")).toBeHidden();
  await page.getByRole("link", { name: "Libanius, Speeches" }).click();
  await expect(bench.draft("245")).toContainText("by contributor");
  await expect(
    page.getByRole("button", { name: /^(Add|Take|Pick |Edit|Remove|Type)/ }),
  ).toHaveCount(0);
  expect(await bench.exportLines()).toContainEqual(expect.stringMatching(/^245 .*Libanii Opera/));
});

test("a file is loaded as it is, and found despite a typing error", async ({ page, server }) => {
  await enterAs(page, server, "cataloger");
  async function load() {
    await page.getByRole("button", { name: "Import a batch" }).click();
    await page.getByLabel("Or choose a file").setInputFiles(recordPath("tide-mills.xml"));
    await page.getByLabel("Load its MARC records as they are").check();
    await page.getByRole("button", { name: "Load" }).click();
  }

  await page.route("**/collections/load?*", () => undefined, { times: 1 }); // a line that hangs
  await load();
  await expect(page.getByText("0 records loaded so far")).toBeVisible();
  const stopped = page.waitForEvent("requestfailed", (request) => request.url().includes("/load"));
  await page.getByRole("button", { name: "Cancel" }).click();
  await stopped;

  await load();
  await expect(page.getByRole("heading", { name: "tide-mills.xml" })).toBeVisible();
  await page.getByRole("searchbox").fill("tide milsl");
  await expect(page.getByText("No edition has “tide milsl”")).toBeVisible();
  await page.getByRole("rowheader").getByRole("link").first().click();
  await expect(new Workbench(page).draft("245")).toContainText(/tide mills/i);
});
