import { useQuery } from "@tanstack/react-query";
import { create } from "zustand";
import { SiteBar } from "../app/SiteBar";
import { Dumps } from "../dumps/Dumps";
import { dumpsQuery } from "../dumps/queries";
import { Page } from "../ui/Page";
import { Runs } from "./Runs";
import { VendorFiles } from "./VendorFiles";

/** The ticks outlast a visit to a run. */
const useTicked = create<{ ticked: string[] }>(() => ({ ticked: [] }));

export function DuplicatesPage() {
  const { ticked } = useTicked();
  const dumps = useQuery(dumpsQuery).data?.items ?? [];
  const chosen = dumps.map(({ name }) => name).filter((name) => ticked.includes(name));
  return (
    <>
      <title>Duplicates – marcgrid</title>
      <SiteBar />
      <Page>
        <header>
          <h1>Duplicates</h1>
          <p className="quiet">
            Tick some dumps. Then find the duplicates among them, or check a vendor’s file against
            them. Neither changes a dump.
          </p>
        </header>
        <Dumps selected={chosen} onSelect={(names) => useTicked.setState({ ticked: names })} />
        <Runs dumps={chosen} />
        <VendorFiles dumps={chosen} />
      </Page>
    </>
  );
}
