import clsx from "clsx";
import { ChevronDown, ChevronRight, MessageSquare } from "lucide-react";
import { RowVisitors } from "../live/Visitors";
import { subfieldName, useDefinitions } from "../marc/definitions";
import { contentOf, type Field } from "../marc/field";
import { Button, IconButton } from "../ui/Button";
import { counted } from "../ui/wording";
import grid from "./Grid.module.css";
import styles from "./LabelCell.module.css";

interface LabelCellProps {
  lineKey: string;
  tag: string;
  /** Every tag in the line. */
  tags: string[];
  label?: string;
  /** A field of the line, whose subfields are named. */
  example?: Field;
  comments: number;
  onOpenComments: () => void;
  open: boolean;
  /** Absent if the line has no parts to open into. */
  onToggle?: () => void;
}

export function LabelCell(props: LabelCellProps) {
  const { lineKey, tag, tags, label, example, comments, onOpenComments, open, onToggle } = props;
  const definition = useDefinitions().get(tag);
  const name = label ?? definition?.name;
  const subfields = example ? contentOf(example) : [];
  return (
    <div className={clsx(grid.cell, grid.label, grid.tracked)} role="rowheader">
      <div className={styles.heading}>
        <p className={styles.name} title={name}>
          <code className={styles.tag}>{tags.join("/")}</code> {name} <RowVisitors row={lineKey} />
          {comments > 0 && (
            <Button
              small
              icon={MessageSquare}
              className={styles.comments}
              aria-label={`${counted(comments, "open comment")} on ${tag}`}
              onClick={onOpenComments}
            >
              {comments}
            </Button>
          )}
        </p>
        {onToggle && (
          <IconButton
            small
            className={styles.toggle}
            icon={open ? ChevronDown : ChevronRight}
            label={`Parts of ${tag}`}
            aria-keyshortcuts="O"
            aria-expanded={open}
            onClick={onToggle}
          />
        )}
      </div>
      {subfields.map(({ code }, position) => {
        const name = subfieldName(definition, code);
        return (
          <div key={position} className={styles.subfield} title={name}>
            <code>${code}</code> {name}
          </div>
        );
      })}
    </div>
  );
}
