import type { Preview } from "../api/types";
import { Edits } from "../history/Difference";
import { Table } from "../ui/Table";
import { counted } from "../ui/wording";

export function PreviewOf({ preview: { edits, dublinCore } }: { preview: Preview }) {
  return (
    <>
      <section aria-label="Difference">
        <p className="quiet" role="status">
          {edits.length
            ? `${counted(edits.length, "field")} would change.`
            : "Nothing would change."}
        </p>
        <Edits edits={edits} />
      </section>
      {dublinCore && (
        <Table label="Dublin Core" heads={["Dublin Core", "Value"]}>
          {dublinCore.map(({ element, text }, at) => (
            <tr key={at}>
              <th scope="row">{element}</th>
              <td dir="auto">{text}</td>
            </tr>
          ))}
        </Table>
      )}
    </>
  );
}
