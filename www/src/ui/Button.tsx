import type { LucideIcon } from "lucide-preact";
import type { ButtonHTMLAttributes, JSX } from "preact";
import { useMemo } from "preact/hooks";
import { classes } from "./classes";
import { describeKeys } from "./keys";
import "./controls.css";

interface ButtonProps extends Omit<ButtonHTMLAttributes<HTMLButtonElement>, "class" | "disabled"> {
  label: string;
  icon?: LucideIcon;
  /** Shows the icon alone. The label remains the button's name and tooltip. */
  iconOnly?: boolean;
  variant?: "primary" | "quiet";
  /** What it does, for the tooltip. */
  hint?: string;
  /** Shown in the tooltip. Bind them with `useKeys`. */
  keys?: readonly string[];
  /** The button keeps its focus, so that stepping to the end does not strand the keyboard. */
  disabled?: boolean;
  class?: string;
}

export function Button(props: ButtonProps): JSX.Element {
  const { label, icon: Icon, iconOnly, variant, hint, keys, disabled, onClick, ...rest } = props;
  const tip = hint ?? (iconOnly || keys ? label : undefined);
  const shortcut = keys && describeKeys(keys);
  const icon = useMemo(() => Icon && <Icon aria-hidden="true" />, [Icon]);
  return (
    <button
      type="button"
      {...rest}
      class={classes("button", variant, iconOnly && "icon-only", props.class)}
      aria-label={iconOnly ? label : props["aria-label"]}
      aria-disabled={disabled}
      title={shortcut ? `${tip} (${shortcut})` : tip}
      onClick={disabled ? undefined : onClick}
    >
      {icon}
      {!iconOnly && <span>{label}</span>}
      {props.children}
    </button>
  );
}
