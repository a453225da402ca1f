import { expect } from "@playwright/test";
import { expectAccessible, password, test } from "./support/fixtures";
import { archiveId, oclcNumber } from "./support/services";
import { Workbench } from "./support/workbench";

test("a librarian gathers records, compares them, builds one and exports it", async ({
  page,
  server,
}) => {
  const bench = new Workbench(page);

  await test.step("make the first account, sign out and sign in", async () => {
    await page.goto(server.welcomeLink);
    await page.getByLabel("User name").fill("admin");
    await page.getByLabel("Password").fill(password);
    await page.getByRole("button", { name: "Create the account" }).click();
    await page.getByRole("button", { name: "admin" }).click();
    await page.getByRole("menuitem", { name: "Sign out" }).click();

    await page.getByLabel("User name").fill("admin");
    await page.getByLabel("Password").fill("not the password");
    await page.keyboard.press("Enter");
    await expect(page.getByRole("alert")).toContainText("password");
    await expectAccessible(page);
    await page.getByLabel("Password").fill(password);
    await page.keyboard.press("Enter");
    await expect(page.getByText("No editions yet")).toBeVisible();
  });

  await test.step("start an edition from an OCLC number", async () => {
    await page.getByLabel("Start an edition").fill(`(OCoLC)ocm${oclcNumber}`);
    await expect(page.getByRole("radio", { name: /OCLC number/ })).toBeChecked();
    await page.getByRole("button", { name: "Start and gather" }).click();
    await expect(bench.sourceHeads).toContainText(["WorldCat"]);
    await expect(page.getByRole("heading", { level: 1 })).toContainText("Libanii Opera");
  });

  await test.step("attach a file and a scan", async () => {
    await bench.upload("two-libraries.xml");
    await expect(bench.sourceHeads).toHaveCount(3);
    await bench.fetch("Internet Archive", `https://archive.org/details/${archiveId}`);
    await expect(bench.sourceHeads).toContainText([oclcNumber, "north-1", "south-1", archiveId]);
  });

  await test.step("compare them", async () => {
    await expect(bench.line("245")).toContainText("4 of 4");
    await expect(bench.bars("245")).toHaveText(["2", "1", "1"]);

    await bench.bars("245").first().hover();
    await expect(page.getByRole("tooltip")).toContainText("recensuit Richardus Foerster.");
    const lit = page.locator("[data-highlighted=true]");
    await expect(bench.sourceHeads.and(lit)).toContainText([oclcNumber, "north-1"]);
    await expect(bench.line("245").getByRole("cell").and(lit)).toHaveCount(2);

    await bench.cell("245", 2).hover();
    await expect(bench.bars("245").and(lit)).toHaveText(["1"]);
    await expect(bench.sourceHeads.and(lit)).toHaveText([/south-1/]);
  });

  await test.step("take a column, then pick a bar and a cell", async () => {
    await page.getByRole("button", { name: "Take WorldCat" }).click();
    await page.getByRole("menuitem", { name: "Take this record" }).click();
    await expect(bench.draft("260")).toContainText("Lipsiae :");
    await expect(bench.draft("260")).toContainText("from WorldCat, by admin");

    await bench.bars("260").first().click();
    await expect(bench.draft("260")).toContainText("Leipzig :");
    await expect(bench.cell("260", 1)).toContainText("Picked");
    await bench.cell("246", 2).click();
    await expect(bench.draft("246")).toContainText("Λόγοι");
  });

  await test.step("type over a value, add a field and remove one", async () => {
    await bench.typeOver("300", "xii, 535 pages ;");
    await expectAccessible(page);
    await page.keyboard.press("Enter");
    await expect(bench.draft("300")).toContainText("edited from WorldCat");

    await page.getByRole("button", { name: "Add field" }).click();
    await page.keyboard.type("504");
    await bench.editor.getByRole("textbox", { name: "$a" }).fill("Includes an index.");
    await page.keyboard.press("Shift+Enter");
    await page.keyboard.type("b");
    await page.keyboard.press("Tab");
    await page.keyboard.type("12");
    await page.keyboard.press("Enter");
    await expect(bench.draft("504")).toContainText("typed, by admin");

    await page.getByRole("button", { name: "Remove 650" }).click();
    await bench.expectSaved();
    await page.reload();
    await expect(bench.draft("504")).toContainText("Includes an index.");
    await page.emulateMedia({ colorScheme: "dark" });
    await expectAccessible(page);
  });

  await test.step("export", async () => {
    const lines = await bench.exportLines();
    const controlNumber = await page.getByTitle("Control number (001)").innerText();
    expect(lines).toEqual(
      expect.arrayContaining([
        expect.stringMatching(/^LDR \d{5}.am a22\d{5}.{3}4500$/),
        `001 ${controlNumber}`,
        "003 XxU",
        expect.stringMatching(/^005 \d{14}\.\d$/),
        `035 ## $a (OCoLC)${oclcNumber}`,
        expect.stringMatching(/^040 .*XxU/),
        "245 10 $a Libanii Opera / $c recensuit Richardus Foerster.",
        "246 31 $6 880-01 $a Logoi",
        "260 ## $a Leipzig : $b Teubner, $c 1903.",
        "300 ## $a xii, 535 pages ; $c 18 cm.",
        "504 ## $a Includes an index. $b 12",
        "880 31 $6 246-01/(S $a Λόγοι",
      ]),
    );
    expect(lines.filter((line) => /^(650|938)/.test(line))).toEqual([]);
  });
});
