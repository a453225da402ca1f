import * as Dropdown from "@radix-ui/react-dropdown-menu";
import { Check, type LucideIcon } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import styles from "./Menu.module.css";

export function Menu({ trigger, children }: { trigger: ReactElement; children: ReactNode }) {
  return (
    // A modal menu locks scrolling with a <style> element, which the security policy refuses.
    <Dropdown.Root modal={false}>
      <Dropdown.Trigger asChild>{trigger}</Dropdown.Trigger>
      <Dropdown.Portal>
        <Dropdown.Content className={styles.menu} align="end" sideOffset={4} collisionPadding={8}>
          {children}
        </Dropdown.Content>
      </Dropdown.Portal>
    </Dropdown.Root>
  );
}

interface MenuItemProps {
  icon: LucideIcon;
  hint?: string;
  disabled?: boolean;
  onSelect: () => void;
  children: ReactNode;
}

export function MenuItem({ icon: Icon, hint, disabled, onSelect, children }: MenuItemProps) {
  return (
    <Dropdown.Item className={styles.item} disabled={disabled} onSelect={onSelect}>
      <Icon />
      {children}
      {hint && <span className={styles.hint}>{hint}</span>}
    </Dropdown.Item>
  );
}

export function MenuSeparator() {
  return <Dropdown.Separator className={styles.separator} />;
}

export function MenuNote({ children }: { children: ReactNode }) {
  return <Dropdown.Label className={styles.note}>{children}</Dropdown.Label>;
}

interface MenuChoiceProps<T> {
  options: { value: T; label: string }[];
  value: T;
  onChange: (value: T) => void;
}

/** Items of which one is in force. */
export function MenuChoice<T extends string>({ options, value, onChange }: MenuChoiceProps<T>) {
  return (
    <Dropdown.RadioGroup value={value}>
      {options.map((option) => (
        <Dropdown.RadioItem
          key={option.value}
          className={styles.item}
          value={option.value}
          onSelect={() => onChange(option.value)}
        >
          <Check className={styles.tick} />
          {option.label}
        </Dropdown.RadioItem>
      ))}
    </Dropdown.RadioGroup>
  );
}
