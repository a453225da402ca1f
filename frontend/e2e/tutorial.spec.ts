import { expect } from "@playwright/test";
import { password, test } from "./support/fixtures";
import { Workbench } from "./support/workbench";

// No other browser test starts the private PostgreSQL.
test.use({ privatePostgres: true, demo: true, viewport: { width: 1560, height: 860 } });

// The steps are the sections of docs/tutorial.md. "make screenshot" takes the README's picture here.
test("the tutorial works as it is written", async ({ page, server }) => {
  const bench = new Workbench(page);

  await test.step("1. Start", async () => {
    await page.goto(server.welcomeLink);
    await page.getByLabel("User name").fill("cataloguer");
    await page.getByLabel("Password").fill(password);
    await page.getByRole("button", { name: "Create the account" }).click();
    await page.getByRole("link", { name: /Catulli Veronensis liber/ }).click();
  });

  await test.step("2. Read the grid", async () => {
    await expect(bench.sourceHeads).toContainText([
      /university.*reference/,
      /national.*same edition/,
      /german.*same edition/,
      /scan.*other format/,
      /college.*same edition/,
    ]);
    await expect(bench.bars("260")).toHaveText(["4", "1"]);
    await expect(bench.bars("250")).toHaveText(["4"]);
    await expect(bench.cell("245", 4).locator("mark")).toHaveText(["Veronenis"]);
  });

  await test.step("3. Have a record proposed", async () => {
    await page.getByRole("button", { name: "Propose", exact: true }).click();
    await expect(bench.draft("245")).toContainText(/Veronensis.*3 of 5 sources agree/);
    await expect(bench.sourceHeads.nth(1).getByText("base", { exact: true })).toBeVisible();
    await expect(bench.draft("300")).not.toContainText("online resource");
    await expect(bench.draft("590")).not.toContainText("pencil");
    await page.getByRole("button", { name: /^\d+ proposed/ }).click();
    await page.getByText("It is another library's local field.").click();
    await expect(page.getByRole("region", { name: "Left out" })).toContainText("pencil");
    await bench.closePanel();
  });

  await test.step("4. Overrule it", async () => {
    await bench.cell("250", 0).click();
    await expect(bench.draft("250")).toContainText(/Ed\. 2\..*from university/);
    await bench.expectSaved();

    if (process.env.SCREENSHOT) {
      await bench.draft("100").evaluate((cell) => cell.scrollIntoView({ block: "start" }));
      await page.mouse.move(0, 0);
      await page.screenshot({ path: process.env.SCREENSHOT });
    }

    await bench.unfold();
    await bench.draft("082").getByRole("button", { name: "Remove 082" }).click();
    await expect(bench.draft("082")).toContainText("Type, starting from");
    await page.keyboard.press("a");
    await page.keyboard.type("590");
    await bench.editor.getByRole("textbox", { name: "$a" }).fill("Gift of the Classical Society.");
    await page.keyboard.press("Enter");
    await expect(page.getByText(/typed, by cataloguer/)).toBeVisible();
  });

  await test.step("5. Make a mistake", async () => {
    await bench.typeOver("245", "The poems of Catullus /");
    await page.keyboard.press("Enter");
    await expect(bench.draft("245")).toContainText("nonfiling indicator should be 4");
    await bench.expectSaved();
    await page.keyboard.press("u");
    await expect(bench.draft("245")).toContainText("Catulli Veronensis liber");
  });

  await test.step("6. Approve and export", async () => {
    await page.getByRole("button", { name: "Accept all" }).click();
    await bench.expectSaved();
    const review = page.getByRole("button", { name: /^Review:/ });
    await review.click();
    await page.getByRole("menuitem", { name: "Approve" }).first().click();
    await expect(review).toHaveText("Approved");
    expect(await bench.exportLines()).toEqual(
      expect.arrayContaining([
        "035 ## $a (XxNat)n20170055310",
        "040 ## $a XxNat $b eng $e rda $c XxNat $d XxU",
        "250 ## $a Ed. 2.",
        "590 ## $a Gift of the Classical Society.",
        "776 08 $i Online version: $a Catullus, Gaius Valerius. $t Catulli Veronensis liber $w (XxDig)d0093117",
      ]),
    );
  });
});
