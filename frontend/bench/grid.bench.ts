import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, type Page } from "@playwright/test";
import { enterAs, test } from "../e2e/support/fixtures";
import { Workbench } from "../e2e/support/workbench";

const sources = 100;
const runs = 5;
const median = (times: number[]) =>
  Math.round(times.toSorted((a, b) => a - b)[times.length >> 1] ?? NaN);

/** Real records of one work, each used several times under new control numbers. */
async function records() {
  const corpus = process.env.MARCGRID_CORPUS;
  if (!corpus) throw new Error("Set MARCGRID_CORPUS to the folder of records.");
  const folder = join(corpus, "corpus/editions/austen-pride-and-prejudice");
  const names = (await readdir(folder)).filter((name) => name.endsWith(".xml"));
  const files = await Promise.all(names.map((name) => readFile(join(folder, name), "utf8")));
  const texts = files.filter((text) => text.includes('tag="001">'));
  return Array.from({ length: sources }, (_, n) => ({
    name: `${n}.xml`,
    mimeType: "application/xml",
    buffer: Buffer.from((texts[n % texts.length] ?? "").replace(/tag="001">/, `$&${n}-`)),
  }));
}

/** From the start of loading to the first frame with a value to pick. */
async function open(page: Page) {
  await page.reload({ waitUntil: "commit" });
  return page.evaluate(async () => {
    while (!document.querySelector('[aria-label^="Pick"]'))
      await new Promise(requestAnimationFrame);
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    return performance.now();
  });
}

/** From a click to the end of the frame that shows its result. */
function pick(bench: Workbench, column: number) {
  return bench.cell("008", column).evaluate(async (cell: HTMLElement) => {
    const start = performance.now();
    cell.click();
    while (cell.dataset.picked !== "true") await new Promise((resolve) => setTimeout(resolve));
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    return performance.now() - start;
  });
}

/** The length of each frame while the grid moves 20 pixels a frame. */
function scroll(page: Page, by: ScrollToOptions) {
  return page.locator("[data-scroller]").evaluate(async (scroller, by) => {
    const frames: number[] = [];
    for (let last = await new Promise(requestAnimationFrame); frames.length < 120;) {
      scroller.scrollBy(by);
      const now = await new Promise(requestAnimationFrame);
      frames.push(now - last);
      last = now;
    }
    return frames.sort((a, b) => a - b);
  }, by);
}

// The shared test server does not flush to disk, which would flatter the picks.
test.use({ privatePostgres: true });

test(`a grid of ${sources} sources`, async ({ page, server }) => {
  await enterAs(page, server, "cataloger");
  const bench = await Workbench.start(page, "Pride and prejudice");
  await page.getByRole("button", { name: "Add records" }).click();
  const chooser = page.waitForEvent("filechooser");
  await page.getByRole("button", { name: "Choose files…" }).click();
  await (await chooser).setFiles(await records());
  await expect(page.locator('[aria-label^="Show the record"]')).toHaveCount(sources);
  await page.goto(new URL(page.url()).href.replace(/\?.*/, ""));

  const [openings, picks]: [number[], number[]] = [[], []];
  for (let run = 0; run < runs; run++) openings.push(await open(page));
  await bench.unfold();
  for (let run = 0; run < runs; run++) {
    await page.waitForTimeout(1000); // what the last pick set going must not count
    picks.push(await pick(bench, run));
  }
  await page.waitForTimeout(1000);
  console.log(`${await page.locator("[data-line]").count()} rows`);
  console.log(`open ${median(openings)} ms, pick ${median(picks)} ms`);
  for (const by of [{ top: 20 }, { left: 20 }]) {
    const frames = await scroll(page, by);
    console.log(by, `frame: median ${median(frames)} ms, p95 ${median(frames.slice(-12))} ms`);
  }
});
