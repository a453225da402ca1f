import type { Row } from "../api/types";

const excerptLength = 40;

/** "245 Title". Rows that share a tag are told apart by how their commonest value begins. */
export function rowName(row: Row, rows: Row[]): string {
  const name = `${row.tag} ${row.label}`.trim();
  const text = row.values[0]?.text;
  if (!text || !rows.some((other) => other !== row && other.tag === row.tag)) return name;
  const letters = Array.from(text);
  const excerpt = letters.slice(0, excerptLength).join("");
  return `${name}: ${excerpt}${letters.length > excerptLength ? "…" : ""}`;
}
