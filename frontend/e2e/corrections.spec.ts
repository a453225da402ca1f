import { expect, type Page } from "@playwright/test";
import { enterAs, expectAccessible, test } from "./support/fixtures";
import { Workbench } from "./support/workbench";

const question = (page: Page, name: string) => page.getByRole("group", { name, exact: true });
const box = (page: Page, name: string) => question(page, name).locator("input, select").first();

async function describeThesis(page: Page) {
  await page.getByRole("link", { name: "Describe the item in plain words" }).click();
  await page.getByLabel("Kind of item").selectOption("Thesis");
  await box(page, "Language").selectOption({ label: "English" });
  for (const name of ["Subtitle", "Names", "Country of publication"])
    await question(page, name).getByLabel("Unlisted").check();
  for (const [name, answer] of Object.entries({
    Title: "Weirs of the lower river",
    Degree: "MA",
    University: "Example University",
    Department: "Department of History",
    Supervisor: "Roe, Ann; Poe, Ed",
    "Date of publication": "2019",
    "Number of pages or volumes": "80",
    Keywords: "Weirs",
    Dimensions: "28",
  }))
    await box(page, name).fill(answer);
}

test("Enter does not submit, and a lost reply makes no second edition", async ({
  page,
  server,
}) => {
  const submit = page.getByRole("button", { name: "Submit for review" });
  await enterAs(page, server, "contributor");
  await describeThesis(page);
  const sent: string[] = [];
  await page.route("**/api/v1/descriptions", async (route) => {
    sent.push(route.request().postData() ?? "");
    const response = await route.fetch();
    await (sent.length === 1 ? route.abort() : route.fulfill({ response }));
  });
  await box(page, "Dimensions").press("Enter");
  await box(page, "Dimensions").fill("29");
  await expect(page.getByRole("complementary")).toContainText("29 cm");
  expect(sent).toEqual([]);

  await submit.click();
  await expect(page.getByRole("alert")).toContainText("could not be reached");
  await page.reload();
  await submit.click();
  await expect(page.getByText("has gone to a cataloguer for review")).toBeVisible();
  await page.getByRole("link", { name: "My descriptions" }).click();
  await expect(page.getByRole("main").getByRole("listitem")).toHaveText([/^Weirs.*In review/]);
});

test("a returned thesis reopens in the form, and keeps the cataloguer's changes", async ({
  page,
  browser,
  server,
}) => {
  await enterAs(page, server, "contributor");
  await describeThesis(page);
  await page.getByRole("button", { name: "Submit for review" }).click();
  await expect(page.getByText("has gone to a cataloguer for review")).toBeVisible();

  const desk = await browser.newPage();
  await enterAs(desk, server, "cataloger");
  await desk.getByRole("link", { name: /Weirs/ }).click();
  await desk.waitForURL(/editions\/\d+/);
  const path = desk.url().replace("/editions/", "/api/v1/editions/");
  await desk.evaluate(async (path) => {
    const read = await fetch(`${path}/record/text`);
    const { version, text } = (await read.json()) as { version: number; text: string };
    const edited = text.replace("$bMA", "$bM.A.").replace("80 pages", "82 leaves");
    await fetch(`${path}/changes`, {
      method: "POST",
      headers: { "Content-Type": "application/json" },
      body: JSON.stringify({ base: version, ops: [{ op: "text", text: edited }] }),
    });
  }, path);
  await desk.reload();
  await desk.getByRole("button", { name: /^Review:/ }).click();
  await desk.getByRole("menuitem", { name: /^Return/ }).click();
  await desk.getByLabel("Reason").fill("The title page says 2020.");
  await desk.getByRole("button", { name: "Return", exact: true }).click();
  await expect(desk.getByRole("link", { name: "Correct the answers" })).toBeVisible();

  await page.goto(new URL("/", page.url()).href);
  const returned = page.getByRole("status").filter({ hasText: "Returned to you" });
  await expect(returned).toContainText("The title page says 2020.");
  await page.getByRole("link", { name: "My descriptions" }).click();
  await expect(page.getByRole("main").getByRole("listitem")).toContainText("Returned");
  await expectAccessible(page);
  await page.getByRole("link", { name: /Weirs/ }).click();
  await expect(page.getByText("Returned by cataloger")).toBeVisible();
  await expect(box(page, "Supervisor")).toHaveValue("Roe, Ann; Poe, Ed");
  await box(page, "Date of publication").fill("2020");
  await box(page, "Number of pages or volumes").fill("81");
  await page.getByRole("button", { name: "Submit again" }).click();
  await expect(page.getByText("has gone back to a cataloguer")).toBeInViewport();
  await expect(page.getByRole("definition")).toHaveText(["81 pages ; 28 cm", "82 leaves ; 28 cm"]);
  await expectAccessible(page);

  await expect(desk.getByText("The corrected answers give")).toBeVisible();
  await expect(desk.locator("body")).not.toContainText("80 pages"); // the form's column is renewed
  expect(await new Workbench(desk).exportLines()).toEqual(
    expect.arrayContaining([
      expect.stringMatching(/^008 \d{6}s2020/),
      "264 #0 $c 2020.",
      "300 ## $a 82 leaves ; $c 28 cm",
      "502 ## $b M.A. $c Example University $d 2020.",
      "700 1# $a Poe, Ed, $e degree supervisor. $4 dgs",
    ]),
  );
  await desk.close();
});
