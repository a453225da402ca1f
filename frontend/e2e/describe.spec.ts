import { readFile, writeFile } from "node:fs/promises";
import { expect, type Page } from "@playwright/test";
import { enterAs, expectAccessible, test } from "./support/fixtures";
import { Workbench } from "./support/workbench";

const question = (page: Page, name: string) => page.getByRole("group", { name, exact: true });
const box = (page: Page, name: string) =>
  question(page, name).locator("input, select, textarea").first();

test("a contributor describes a book, and a cataloger approves and exports it", async ({
  page,
  server,
}) => {
  const preview = page.getByRole("complementary", { name: "The record so far" });
  const submit = page.getByRole("button", { name: "Submit for review" });
  await enterAs(page, server, "contributor");
  await page.getByRole("link", { name: "Describe the item in plain words" }).click();

  await test.step("a diacritic is typed, and the preview follows", async () => {
    await box(page, "Title").fill("Les moulins a");
    await page.getByText("Diacritics").click();
    await page.getByRole("button", { name: "grave" }).click();
    await page.keyboard.type(" <marée>");
    await box(page, "Language").selectOption({ label: "French" });
    await expect(preview).toContainText("245 04$aLes moulins a\u0300 <marée>.");
  });

  await test.step("what is missing is named beside its element, and nothing is lost", async () => {
    await box(page, "ISBN").fill("978-0-306-40615-8");
    await submit.click();
    await expect(box(page, "Subtitle")).toBeFocused();
    await expect(question(page, "Dimensions")).toContainText("This is required.");
    await expect(question(page, "ISBN")).toContainText("The check digit");
    await expectAccessible(page);
    await page.reload();
    await expect(box(page, "ISBN")).toHaveValue("978-0-306-40615-8");
  });

  await box(page, "ISBN").fill("978-0-306-40615-7");
  for (const name of [
    "Subtitle",
    "Edition statement",
    "Name of publisher",
    "Date of publication",
  ]) {
    await question(page, name).getByLabel("Unlisted").check();
  }
  await page.getByLabel("Name 1", { exact: true }).fill("Weir, Ada");
  await page.getByRole("option", { name: "Weir, Ada, 1900-1980 LC" }).click();
  await page.getByRole("button", { name: "Another name" }).click();
  await page.keyboard.type("Роу, Анна");
  await page.getByLabel("Name 2 in Latin letters").fill("Rou, Anna");
  await page.getByLabel("Role 2").selectOption("illustrator");
  await page.getByRole("button", { name: "Another name" }).click();
  await page.keyboard.type("Weir Society. Press");
  await page.getByLabel("Kind of name 3").selectOption("Organisation");
  await box(page, "Who it is by").fill("par Ada Weir");
  await box(page, "Place of publication").fill("Saltmarsh");
  await box(page, "Country of publication").focus();
  await box(page, "Country of publication").selectOption({ label: "United States" });
  await box(page, "Copyright date").fill("1961");
  await expect(question(page, "Country of publication")).toContainText("Choose the state");
  await box(page, "Country of publication").selectOption({ label: "Maine" });
  await page.getByLabel("Unpaged").check();
  await box(page, "Dimensions").fill("21");
  await page.getByLabel("Keyword 1", { exact: true }).fill("Saltm");
  await expect(page.getByRole("option", { name: "Maine--Saltmarsh" })).toBeVisible();
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  await page.getByRole("button", { name: "Another keyword" }).click();
  await page.keyboard.type("Grinding");
  await box(page, "Note to the cataloguer").fill("The map is loose.");
  await submit.click();
  await expect(page.getByText("has gone to a cataloguer for review")).toBeVisible();

  await test.step("the record can be had as a file", async () => {
    const download = page.waitForEvent("download");
    await page.getByRole("link", { name: "MODS" }).click();
    expect(await readFile(await (await download).path(), "utf8")).toContain('type="corporate"');
  });

  await test.step("the next form offers the record that now exists", async () => {
    await expect(box(page, "ISBN")).toBeEmpty();
    await box(page, "Title").fill("Les moulins");
    await expect(question(page, "Title").getByRole("link")).toContainText("<marée>");
  });

  await enterAs(page, server, "cataloger");
  await page.getByRole("link", { name: /Les moulins/ }).click();
  await page.getByRole("button", { name: /^Comments/ }).click();
  await expect(page.getByRole("complementary")).toContainText("The map is loose.");
  const review = page.getByRole("button", { name: /^Review:/ });
  await review.click();
  await page.getByRole("menuitem", { name: "Approve" }).first().click();
  await expect(review).toHaveText("Approved");

  const bench = new Workbench(page);
  expect(await bench.exportLines()).toEqual(
    expect.arrayContaining([
      "020 ## $a 9780306406157",
      "100 1# $a Weir, Ada, $d 1900-1980, $e author. $4 aut $0 http://id.loc.gov/authorities/names/n00000003",
      expect.stringMatching(/^245 14 .* \/ \$c par Ada Weir\.$/),
      "264 #1 $a Saltmarsh : $b [publisher not identified], $c [1961]",
      "300 ## $a 1 volume (unpaged) ; $c 21 cm",
      "651 #7 $a Maine $z Saltmarsh $2 fast $0 http://id.worldcat.org/fast/7",
      "653 ## $a Grinding",
      "710 2# $a Weir Society. $b Press, $e issuing body. $4 isb",
      "880 1# $6 700-01/(N $a Роу, Анна, $e illustrator. $4 ill",
    ]),
  );
  expect(await bench.exportAs("MARC 21 (ISO 2709)")).toMatch(/^\d{5}.am a22.*\x1fa9780306406157/s); // eslint-disable-line no-control-regex -- the format's delimiter
  expect(await bench.exportAs("MODS 3.7")).toContain('valueURI="http://id.worldcat.org/fast/7"');
  expect(await bench.exportAs("Web page (Schema.org)")).toMatch(
    /property="name"[^>]*>Les moulins[^<]*&lt;marée/,
  );
});

test("a sheet of theses becomes a collection, with its bad row reported", async ({
  page,
  server,
}) => {
  await enterAs(page, server, "contributor");
  await page.getByRole("link", { name: "Describe the item in plain words" }).click();
  await page.getByLabel("Kind of item").selectOption("Thesis");
  await expect(question(page, "Degree")).toBeVisible();
  const chooser = page.waitForEvent("filechooser");
  await page.getByRole("button", { name: "Many from a spreadsheet…" }).click();
  const sheet =
    "title,language,degree,university,dimensions,keywords\nWeirs,eng,M.A.,Example,28,Weirs\nDams,eng,,Example,28,Dams";
  await (
    await chooser
  ).setFiles({ name: "theses.csv", mimeType: "text/csv", buffer: Buffer.from(sheet) });
  await expect(page.getByLabel("Read degree as")).toHaveValue("degree");
  await page.getByRole("button", { name: "Make the records" }).click();
  await expect(page.getByRole("row", { name: /Dams/ })).toContainText("degree: This is required.");
});

test("the form and the bar above it fit a phone", async ({ page, server }) => {
  await enterAs(page, server, "contributor");
  await page.getByRole("link", { name: "Describe the item in plain words" }).click();
  await page.setViewportSize({ width: 390, height: 800 });
  const role = await page.getByLabel("Role 1").boundingBox();
  expect(role?.width).toBeGreaterThan(80);
  for (const link of await page.getByRole("navigation").getByRole("link").all()) {
    await expect(link).toBeInViewport({ ratio: 0.99 });
    await link.click({ trial: true }); // fails if the account's button covers it
  }
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
});

test("a catalogue record is offered in the script of its item", async ({ page, server }, info) => {
  const file = info.outputPath("catalogue.mrk");
  await writeFile(
    file,
    "=LDR  00000nam a2200000 i 4500\n=001  7\n=245  00$6880-01$aPrilivnye melnitsy.\n=880  00$6245-01/(N$aПриливные мельницы.\n",
  );
  await server.loadCatalogue(file);
  await enterAs(page, server, "contributor");
  await page.getByRole("link", { name: "Describe the item in plain words" }).click();
  await box(page, "Title").fill("мельницы");
  await expect(question(page, "Title").getByRole("listitem")).toContainText("Приливные мельницы");
});
