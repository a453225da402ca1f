import clsx from "clsx";
import type { LucideIcon } from "lucide-react";
import type { ComponentProps } from "react";
import styles from "./Button.module.css";

interface Look {
  variant?: "plain" | "primary" | "quiet" | "danger";
  small?: boolean;
  icon?: LucideIcon;
}

export function Button({
  variant = "plain",
  small,
  icon: Icon,
  className,
  title,
  children,
  ...rest
}: Look & ComponentProps<"button">) {
  const key = rest["aria-keyshortcuts"];
  return (
    <button
      type="button"
      className={clsx(styles.button, styles[variant], small && styles.small, className)}
      title={key ? [title, `Key: ${key}`].filter(Boolean).join("\n") : title}
      {...rest}
    >
      {Icon && <Icon />}
      {children}
    </button>
  );
}

type IconButtonProps = ComponentProps<typeof Button> & { icon: LucideIcon; label: string };

export function IconButton({ label, className, ...rest }: IconButtonProps) {
  return (
    <Button
      variant="quiet"
      aria-label={label}
      title={label}
      className={clsx(styles.square, className)}
      {...rest}
    />
  );
}

/** A link that looks like a button, for downloads and addresses outside the interface. */
export function LinkButton({
  variant = "plain",
  icon: Icon,
  children,
  ...rest
}: Omit<Look, "small"> & ComponentProps<"a">) {
  return (
    <a className={clsx(styles.button, styles[variant])} {...rest}>
      {Icon && <Icon />}
      {children}
    </a>
  );
}
