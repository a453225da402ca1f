import { Search } from "lucide-react";
import { useRef, useState } from "react";
import { Badge } from "../ui/Badge";
import { Button } from "../ui/Button";
import { Address } from "./Address";
import styles from "./Authorities.module.css";
import { Choices } from "./Choices";
import { LookUp } from "./LookUp";
import type { DraftHeading, Heading, LinkChange } from "./queries";
import { numberOf, states } from "./wording";

interface HeadingItemProps {
  heading: DraftHeading;
  busy: boolean;
  /** Without it the heading can only be read. */
  onChange?: (change: LinkChange) => void;
}

/** One field: the links that it has, and those that it could have. */
export function HeadingItem({ heading, busy, onChange }: HeadingItemProps) {
  const { id: field, tag, label, links, matches, candidates } = heading;
  const { badge, tone } = states[heading.state];
  const [lookingUp, setLookingUp] = useState(false);
  const item = useRef<HTMLLIElement>(null);

  function change(wanted: LinkChange) {
    item.current?.focus(); // the button that was pressed is about to be removed
    setLookingUp(false);
    onChange?.(wanted);
  }
  const choose = onChange && (({ uri }: Heading) => change({ kind: "link", field, uri }));

  return (
    <li ref={item} tabIndex={-1} aria-label={`${tag} ${label}`} className={styles.heading}>
      <div className={styles.head}>
        <code>{tag}</code>
        <bdi>{label}</bdi>
        <Badge tone={tone}>{badge}</Badge>
        <Button
          small
          variant="quiet"
          icon={Search}
          aria-expanded={lookingUp}
          onClick={() => setLookingUp(!lookingUp)}
        >
          Look up
        </Button>
      </div>
      {links.map((link, position) => (
        <div key={position} className={styles.line}>
          <span className={styles.note}>{link.agency ?? `$${link.code}`}</span>
          <span>
            <Address value={link.value}>{link.label ?? (link.agency ? label : link.value)}</Address>{" "}
            {link.agency && <span className={styles.note}>{numberOf(link.value)}</span>}
          </span>
          {onChange && (
            <Button
              small
              variant="quiet"
              aria-label={`Unlink ${link.label ?? label} ${numberOf(link.value)}`}
              disabled={busy}
              onClick={() => change({ kind: "unlink", field, value: link.value })}
            >
              Unlink
            </Button>
          )}
        </div>
      ))}
      {lookingUp ? (
        <LookUp heading={heading} busy={busy} onChoose={choose} />
      ) : (
        <>
          <Choices headings={matches} busy={busy} onChoose={choose} />
          {candidates.length > 0 && (
            <p className={styles.note}>Not sure enough to link. It may be:</p>
          )}
          <Choices headings={candidates} busy={busy} onChoose={choose} />
        </>
      )}
    </li>
  );
}
