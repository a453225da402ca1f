import type { RefObject } from "react";
import styles from "./Aids.module.css";

/** The marks of the ALA-LC romanisation tables. Each follows its letter. */
const marks = {
  grave: "\u0300",
  acute: "\u0301",
  circumflex: "\u0302",
  tilde: "\u0303",
  macron: "\u0304",
  breve: "\u0306",
  "dot above": "\u0307",
  diaeresis: "\u0308",
  "hook above": "\u0309",
  "ring above": "\u030a",
  "double acute": "\u030b",
  caron: "\u030c",
  candrabindu: "\u0310",
  "dot below": "\u0323",
  "diaeresis below": "\u0324",
  "ring below": "\u0325",
  "comma below": "\u0326",
  cedilla: "\u0327",
  ogonek: "\u0328",
  "low line": "\u0332",
  "ligature, left half": "\ufe20",
  "ligature, right half": "\ufe21",
};
const signs = {
  ayn: "ʻ",
  alif: "ʼ",
  "soft sign": "ʹ",
  "hard sign": "ʺ",
  copyright: "©",
  phonogram: "℗",
};
const letters = "æ Æ œ Œ ø Ø ł Ł đ Đ þ Þ ð ı ơ ư ß".split(" ");

const characters = [
  ...Object.entries(marks).map(([name, text]) => ({ name, text, face: `◌${text}` })),
  ...Object.entries(signs).map(([name, text]) => ({ name, text, face: text })),
  ...letters.map((text) => ({ name: text, text, face: text })),
];

export type TextBox = HTMLTextAreaElement | HTMLInputElement;

/** Types what a keyboard lacks into the box that last had the caret. */
export function Diacritics({ box }: { box: RefObject<TextBox | null> }) {
  function type(text: string) {
    const into = box.current;
    into?.setRangeText(text, into.selectionStart ?? 0, into.selectionEnd ?? 0, "end");
    into?.dispatchEvent(new Event("input", { bubbles: true }));
    into?.focus();
  }
  return (
    <details className={styles.aid}>
      <summary>Diacritics</summary>
      {characters.map(({ name, text, face }) => (
        <button key={name} type="button" aria-label={name} title={name} onClick={() => type(text)}>
          {face}
        </button>
      ))}
    </details>
  );
}
