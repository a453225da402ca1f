import { expect } from "@playwright/test";
import { enterAs, expectAccessible, test } from "./support/fixtures";
import { Workbench } from "./support/workbench";

let bench: Workbench;

test.beforeEach(async ({ page, server }) => {
  await enterAs(page, server, "cataloger");
  bench = await Workbench.start(page, "Marsh, Tide mills");
  await bench.drop("tide-mills.xml");
  await page.getByRole("button", { name: "Propose a record" }).click();
  await expect(bench.draft("245")).toContainText(/tide mills/i);
});

test("a recipe is previewed, applied and undone", async ({ page }) => {
  await bench.fromRecordMenu("Apply a recipe…");
  await page.getByLabel("Recipe", { exact: true }).selectOption("print-to-online");
  const added = page.getByRole("insertion");
  await expect(added.filter({ hasText: /^338/ })).toContainText("online resource");
  await page.getByLabel("Cataloguing rules").selectOption("aacr2");
  await page.getByLabel("Address of the scan").fill("https://example.org/scan");
  await expect(added.filter({ hasText: /^856/ })).toContainText("https://example.org/scan");
  await expect(added.filter({ hasText: /^245/ })).toContainText("[electronic resource]");
  await expect(page.getByRole("deletion").filter({ hasText: /^300/ })).toContainText("cm");
  await expect(bench.draft("300")).not.toContainText("online");
  await expectAccessible(page);

  await page.getByRole("button", { name: "Apply" }).click();
  await expect(bench.draft("245")).toContainText("[electronic resource]");
  expect(await bench.exportLines()).toContain("300 ## $a 1 online resource");
  await page.getByRole("button", { name: "Undo" }).click();
  await expect(bench.draft("245")).not.toContainText("[electronic resource]");
});

test("a recipe is written, mended, tried, saved and exported by", async ({ page }) => {
  const edition = page.url();
  await page.goto(new URL("/recipes", edition).href);
  await page.getByRole("button", { name: "New recipe" }).click();
  const text = page.getByLabel("Text of the recipe");
  await text.fill("steps:\n  - remove: 300\n  - remove: title\n");
  await expect(page.getByRole("alert")).toContainText('line 3: "title" does not name a field');

  await text.fill(
    "steps:\n  - add: 590 ## $a <b>Gift</b>\ndublin_core:\n  elements:\n    - {element: dc.rights, from: 590}",
  );
  await page.reload();
  await expect(page.getByRole("insertion")).toContainText("<b>Gift</b>");
  await expect(page.getByRole("row", { name: "dc.rights <b>Gift</b>" })).toBeVisible();
  await expectAccessible(page);
  await page.getByLabel("Name").fill("Gift books");
  await page.getByRole("button", { name: "Save" }).click();
  await expect(page.getByRole("heading", { name: "gift-books" })).toBeVisible();

  await page.goto(edition);
  const file = await bench.exportAs("Dublin Core (oai_dc)", "gift-books");
  expect(file).toContain("<dc:rights>&lt;b&gt;Gift");
});

test("the Export button follows the collection's recipe", async ({ page }) => {
  const api = (path: string) => new URL(`/api/v1/collections/${path}`, page.url()).href;
  const made = await page.request.post(api("empty"), { data: { name: "Scans" } });
  const { id } = (await made.json()) as { id: string };
  await page.request.put(api(`${id}/recipe`), { data: { recipe: "print-to-online" } });
  await page.request.put(api(id + new URL(page.url()).pathname));
  await page.reload();
  await expect(page.getByRole("link", { name: "Export MARCXML by print-to-online" })).toBeVisible();
  expect(await bench.exportLines()).toContain("588 0# $a Print version record.");
});

test("a recipe that a colleague has saved meanwhile is shown beside mine", async ({ page }) => {
  const address = new URL("/api/v1/recipes/shared", page.url()).href;
  await page.request.put(address, { data: { text: "steps: [{remove: 9XX}]" } });
  await page.goto(new URL("/recipes/shared", page.url()).href);
  const text = page.getByLabel("Text of the recipe");
  await text.fill("steps: [{remove: 590}]");
  await page.request.put(address, { data: { text: "steps: [{remove: 852}]", version: 1 } });
  await page.getByRole("button", { name: "Save" }).click();
  await expect(page.getByText("steps: [{remove: 852}]")).toBeVisible();
  await page.reload();
  await page.getByRole("button", { name: "Take theirs" }).click();
  await expect(text).toHaveValue("steps: [{remove: 852}]");
});
