import { Info, type LucideIcon, TriangleAlert, X } from "lucide-preact";
import type { ComponentChildren, JSX } from "preact";
import { Button } from "./Button";
import { classes } from "./classes";
import "./notice.css";

interface NoticeProps {
  text: ComponentChildren;
  /** What it is about, where several can stand together. */
  label?: string;
  tone?: "warning" | "error";
  icon?: LucideIcon;
  onDismiss?: () => void;
  /** What can be done about it. */
  children?: ComponentChildren;
}

/** A line under the header. Its parent has the class `notices`. */
export function Notice({ text, label, tone, icon, onDismiss, children }: NoticeProps): JSX.Element {
  const Icon = icon ?? (tone ? TriangleAlert : Info);
  return (
    <section class={classes("notice", tone && `notice-${tone}`)} aria-label={label}>
      <Icon aria-hidden="true" />
      <div>
        <p>{text}</p>
        {children}
      </div>
      {onDismiss && (
        <Button label="Dismiss" icon={X} iconOnly variant="quiet" onClick={onDismiss} />
      )}
    </section>
  );
}
