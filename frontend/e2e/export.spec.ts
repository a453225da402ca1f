import { expect } from "@playwright/test";
import { enterAs, expectAccessible, test } from "./support/fixtures";
import { Workbench } from "./support/workbench";

test("the page shows what an export adds, and the export changes nothing else", async ({
  page,
  server,
}) => {
  await enterAs(page, server, "cataloger");
  const bench = await Workbench.start(page, "Marsh, Tide mills");
  await bench.drop("tide-mills.xml");
  await page.getByRole("button", { name: "Propose a record" }).click();
  await page.getByRole("button", { name: "What an export adds" }).click();
  const added = page.getByRole("complementary").getByRole("insertion");
  await expect(added.filter({ hasText: /^001/ })).toContainText("mg00000001");
  await expectAccessible(page);

  await bench
    .draft("260")
    .getByRole("button", { name: /^Edit 26/ })
    .click();
  await bench.editor.getByRole("textbox", { name: "$c" }).fill("1931.");
  await page.keyboard.press("Enter");
  const conflict = /008\/06-14.*264 \$c has “1931”/;
  await bench.unfold();
  await expect(bench.draft("008")).toContainText(conflict);
  await bench.expectSaved();
  const lines = await bench.exportLines();
  expect(lines).toContainEqual(expect.stringMatching(/^008 \d{6}s1921/));

  const bare = (text: string) => text.replace(/[^\p{L}\p{N}]/gu, "");
  const ours = lines.filter((line) => /^(001|003|005|035|040) /.test(line));
  await expect
    .poll(async () => (await added.allTextContents()).map(bare))
    .toEqual(expect.arrayContaining(ours.map(bare)));

  await bench.draft("008").getByRole("button", { name: "Set it to s1931" }).click();
  await expect(bench.draft("008")).not.toContainText(conflict);
  await bench.expectSaved();
  expect(await bench.exportLines()).toContainEqual(expect.stringMatching(/^008 \d{6}s1931/));
});
