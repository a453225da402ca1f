export interface Book {
  oclc: string;
  author: string;
  title: string;
  year: number;
  edition?: string;
}

const subjects = ["Salt", "Wool", "Amber", "Glass", "Paper", "Tin"];
const regions = ["the Baltic", "Flanders", "Anatolia"];

/** Eighteen made-up books that the stand-in for WorldCat knows. */
export const shelf: Book[] = subjects
  .flatMap((subject) => regions.map((region) => `${subject} in ${region}`))
  .map((title, place) => ({
    oclc: String(91000001 + place),
    author: "Example, Author",
    title,
    year: 1950 + place,
  }));

/** Later editions of the book in worldcat.xml. */
export const laterEditions: Book[] = [
  { oclc: "90000002", author: "Libanius", title: "Libanii Opera", year: 1963, edition: "2nd ed." },
  { oclc: "90000003", author: "Libanius", title: "Libanii Opera", year: 1998, edition: "3rd ed." },
];

function field(tag: string, indicators: string, subfields: Record<string, string>): string {
  const inner = Object.entries(subfields)
    .map(([code, text]) => `<subfield code="${code}">${text}</subfield>`)
    .join("");
  return `<datafield tag="${tag}" ind1="${indicators.charAt(0)}" ind2="${indicators.charAt(1)}">${inner}</datafield>`;
}

export function marcXml({ oclc, author, title, year, edition }: Book): string {
  return `<record xmlns="http://www.loc.gov/MARC21/slim">
    <leader>00000cam a2200000 a 4500</leader>
    <controlfield tag="001">ocm${oclc}</controlfield>
    <controlfield tag="003">OCoLC</controlfield>
    <controlfield tag="008">990101s${year}    gw            000 0 eng d</controlfield>
    ${field("100", "1 ", { a: `${author}.` })}
    ${field("245", "10", { a: `${title}.` })}
    ${edition ? field("250", "  ", { a: edition }) : ""}
    ${field("260", "  ", { a: "Leipzig :", b: "Teubner,", c: `${year}.` })}
    ${field("300", "  ", { a: `${year - 1700} p. ;`, c: "21 cm." })}
  </record>`;
}
