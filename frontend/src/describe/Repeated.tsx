import { Plus, X } from "lucide-react";
import { type ReactNode, useRef } from "react";
import { flushSync } from "react-dom";
import { Button, IconButton } from "../ui/Button";
import styles from "./Describe.module.css";

interface RepeatedProps<T> {
  noun: string;
  items: T[];
  another: T;
  disabled?: boolean;
  onChange: (items: T[]) => void;
  children: (item: T, at: number, change: (item: T) => void) => ReactNode;
}

/** A row for each of several answers, and buttons to add and remove one. */
export function Repeated<T>({
  noun,
  items,
  another,
  disabled,
  onChange,
  children,
}: RepeatedProps<T>) {
  const list = useRef<HTMLDivElement>(null);
  function changeAndFocus(items: T[]) {
    flushSync(() => onChange(items));
    list.current?.lastElementChild?.querySelector("input")?.focus();
  }
  return (
    <>
      <div ref={list} className={styles.boxes}>
        {items.map((item, at) => (
          <div key={at} className={styles.row}>
            {children(item, at, (changed) => onChange(items.with(at, changed)))}
            {items.length > 1 && (
              <IconButton
                icon={X}
                label={`Remove ${noun} ${at + 1}`}
                disabled={disabled}
                onClick={() => changeAndFocus(items.toSpliced(at, 1))}
              />
            )}
          </div>
        ))}
      </div>
      <Button
        small
        icon={Plus}
        className={styles.another}
        disabled={disabled}
        onClick={() => changeAndFocus([...items, another])}
      >
        Another {noun}
      </Button>
    </>
  );
}
