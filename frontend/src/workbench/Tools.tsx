import { Plus, Search } from "lucide-react";
import { useState } from "react";
import type { Column, Edition } from "../api/types";
import { ProposeButton } from "../draft/proposal/ProposeButton";
import { GatherButton } from "../gather/GatherButton";
import { TrayButton } from "../gather/TrayButton";
import { SearchDialog } from "../search/SearchDialog";
import { Button } from "../ui/Button";
import { LayoutSwitch } from "./LayoutSwitch";
import { usePanel } from "./view";
import styles from "./Workbench.module.css";

interface ToolsProps {
  edition: Edition;
  columns: Column[];
  editable: boolean;
}

/** The bar above the grid: the ways to bring records in, then what to do with them. */
export function Tools({ edition, columns, editable }: ToolsProps) {
  const [, setPanel] = usePanel();
  const [searching, setSearching] = useState(false);
  const hasSources = columns.length > 0;
  return (
    <div className={styles.tools}>
      {editable && (
        <>
          <GatherButton editionId={edition.id} />
          <Button icon={Search} onClick={() => setSearching(true)}>
            Search
          </Button>
          <Button icon={Plus} onClick={() => setPanel({ kind: "add" })}>
            Add records
          </Button>
        </>
      )}
      <TrayButton editionId={edition.id} onClick={() => setPanel({ kind: "tray" })} />
      <div className={styles.comparing}>
        {hasSources && <LayoutSwitch />}
        {editable && <ProposeButton disabled={!hasSources} />}
      </div>
      {searching && (
        <SearchDialog edition={edition} columns={columns} onClose={() => setSearching(false)} />
      )}
    </div>
  );
}
