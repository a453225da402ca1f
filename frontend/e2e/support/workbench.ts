import { readFile } from "node:fs/promises";
import { expect, type Locator, type Page } from "@playwright/test";
import { recordPath } from "./records";

/** The page of an edition, in the words of the person using it. */
export class Workbench {
  readonly sourceHeads: Locator;
  readonly saveStatus: Locator;
  readonly editor: Locator;

  constructor(readonly page: Page) {
    this.sourceHeads = page
      .getByRole("columnheader")
      .filter({ has: page.getByLabel(/^Show the record/) });
    this.saveStatus = page.getByRole("status", { name: "Your changes" });
    this.editor = page.getByRole("form", { name: "Field editor" });
  }

  /** Starts an edition by name, from the list of editions. */
  static async start(page: Page, name: string): Promise<Workbench> {
    await page.getByLabel("Start an edition").fill(name);
    await page.keyboard.press("Enter");
    await expect(page.getByRole("heading", { name, level: 1 })).toBeVisible();
    return new Workbench(page);
  }

  /** The first line with a tag. */
  line(tag: string): Locator {
    const label = this.page.getByRole("rowheader", { name: new RegExp(`^${tag}`) });
    return this.page.getByRole("row").filter({ has: label }).first();
  }

  /** Opens the folded rows: the leader and the tags before 100. */
  async unfold() {
    await this.page.getByRole("button", { name: /^Numbers and codes/, expanded: false }).click();
  }

  draft(tag: string): Locator {
    return this.line(tag).getByRole("cell").first();
  }

  /** A source's cell; the first source is column 0. */
  cell(tag: string, column: number): Locator {
    return this.line(tag)
      .getByRole("cell")
      .nth(2 + column);
  }

  bars(tag: string): Locator {
    return this.line(tag).getByRole("button", { name: /^\d+ of \d+ source/ });
  }

  /** Chooses an item in the menu of a source's verdict. */
  async rule(column: number, item: string) {
    await this.sourceHeads
      .nth(column)
      .getByRole("button", { name: /^Verdict on/ })
      .click();
    await this.page.getByRole("menuitem", { name: item }).click();
  }

  async upload(name: string) {
    await this.page.getByRole("button", { name: "Add records" }).click();
    const chooser = this.page.waitForEvent("filechooser");
    await this.page.getByRole("button", { name: "Choose files…" }).click();
    await (await chooser).setFiles(recordPath(name));
    await this.closePanel();
  }

  async drop(name: string) {
    const text = await readFile(recordPath(name), "utf8");
    const dataTransfer = await this.page.evaluateHandle(
      (file) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([file.text], file.name));
        return transfer;
      },
      { name, text },
    );
    await this.page.getByRole("main").dispatchEvent("drop", { dataTransfer });
  }

  async fetch(source: string, identifier: string) {
    await this.page.getByRole("button", { name: "Add records" }).click();
    const box = this.page
      .getByRole("complementary")
      .getByRole("region", { name: source })
      .getByRole("textbox");
    await box.fill(identifier);
    await box.press("Enter");
    await expect(box).toBeEmpty();
    await this.closePanel();
  }

  async closePanel() {
    await this.page.getByRole("button", { name: "Close the panel" }).click();
  }

  /** Opens the editor on a field and types over its $a, without saving. */
  async typeOver(tag: string, text: string) {
    await this.draft(tag)
      .getByRole("button", { name: `Edit ${tag}` })
      .click();
    await this.editor.getByRole("textbox", { name: "$a" }).first().fill(text);
  }

  async expectSaved() {
    await expect(this.saveStatus).toHaveText("Saved");
  }

  async fromRecordMenu(item: string) {
    await this.page.getByRole("button", { name: "Record", exact: true }).click();
    await this.page.getByRole("menuitem", { name: item }).click();
  }

  /** Downloads the export in a format, by its name in the dialog. */
  async exportAs(format: string, recipe?: string): Promise<string> {
    await this.page.getByRole("button", { name: "Other ways to export" }).click();
    await this.page.getByLabel("Format", { exact: true }).selectOption({ label: format });
    if (recipe) await this.page.getByLabel("Recipe", { exact: true }).selectOption(recipe);
    const download = this.page.waitForEvent("download");
    await this.page.getByRole("button", { name: "Export", exact: true }).click();
    return readFile(await (await download).path(), "utf8");
  }

  /** Downloads the export and reads it with an XML parser, a line a field: "245 10 $a Opera". */
  async exportLines(): Promise<string[]> {
    const download = this.page.waitForEvent("download");
    await this.page.getByRole("link", { name: "Export MARCXML" }).click();
    const xml = await readFile(await (await download).path(), "utf8");
    return this.page.evaluate((xml) => {
      const tree = new DOMParser().parseFromString(xml, "application/xml");
      if (tree.querySelector("parsererror")) throw new Error(`Not well-formed:\n${xml}`);
      const record = tree.getElementsByTagNameNS("http://www.loc.gov/MARC21/slim", "record")[0];
      return [...(record?.children ?? [])].map((field) => {
        const get = (element: Element, name: string) => element.getAttribute(name) ?? "";
        if (field.localName !== "datafield")
          return `${get(field, "tag") || "LDR"} ${field.textContent}`;
        const indicators = (get(field, "ind1") + get(field, "ind2")).replaceAll(" ", "#");
        const subfields = [...field.children].map(
          (sub) => `$${get(sub, "code")} ${sub.textContent}`,
        );
        return [get(field, "tag"), indicators, ...subfields].join(" ");
      });
    }, xml);
  }
}
