import { Columns3, History, Plus, Search } from "lucide-react";
import { useState } from "react";
import type { Column, Edition } from "../api/types";
import { DeliveriesButton } from "../delivery/Deliveries";
import { TextButton } from "../draft/editor/TextButton";
import { ProposeButton } from "../draft/proposal/ProposeButton";
import { GatherButton } from "../gather/GatherButton";
import { TrayButton } from "../gather/TrayButton";
import { UndoRedo } from "../history/UndoRedo";
import { KeysButton } from "../keys/KeysButton";
import { ChecklistButton } from "../profiles/ChecklistButton";
import { CommentsButton } from "../review/CommentsButton";
import { SearchDialog } from "../search/SearchDialog";
import { Button, IconButton } from "../ui/Button";
import { FilterMenu } from "./FilterMenu";
import { LayoutSwitch } from "./LayoutSwitch";
import { RecordMenu } from "./RecordMenu";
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
          <Button icon={Search} aria-keyshortcuts="S" onClick={() => setSearching(true)}>
            Search
          </Button>
          <Button icon={Plus} onClick={() => setPanel({ kind: "add" })}>
            Add records
          </Button>
        </>
      )}
      <TrayButton editionId={edition.id} onClick={() => setPanel({ kind: "tray" })} />
      <CommentsButton editionId={edition.id} onClick={() => setPanel({ kind: "comments" })} />
      <RecordMenu editionId={edition.id} editable={editable} />
      <ChecklistButton editionId={edition.id} onClick={() => setPanel({ kind: "profile" })} />
      <div className={styles.comparing}>
        {editable && <UndoRedo />}
        {editable && <TextButton editionId={edition.id} />}
        <IconButton
          icon={History}
          label="History"
          aria-keyshortcuts="H"
          onClick={() => setPanel({ kind: "history" })}
        />
        <DeliveriesButton editionId={edition.id} onOpen={() => setPanel({ kind: "deliveries" })} />
        {hasSources && (
          <IconButton
            icon={Columns3}
            label="Columns"
            onClick={() => setPanel({ kind: "columns" })}
          />
        )}
        <KeysButton />
        {hasSources && <FilterMenu />}
        {hasSources && <LayoutSwitch />}
        {editable && <ProposeButton disabled={!hasSources} />}
      </div>
      {searching && (
        <SearchDialog edition={edition} columns={columns} onClose={() => setSearching(false)} />
      )}
    </div>
  );
}
