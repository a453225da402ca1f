import { useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { SiteBar } from "../app/SiteBar";
import { Dumps } from "../dumps/Dumps";
import { dumpsQuery } from "../dumps/queries";
import { Page } from "../ui/Page";
import { Runs } from "./Runs";
import { VendorFiles } from "./VendorFiles";

export function DuplicatesPage() {
  const [ticked, setTicked] = useState<string[]>([]);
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
            them. The dumps themselves never change.
          </p>
        </header>
        <Dumps selected={chosen} onSelect={setTicked} />
        <Runs dumps={chosen} />
        <VendorFiles dumps={chosen} />
      </Page>
    </>
  );
}
