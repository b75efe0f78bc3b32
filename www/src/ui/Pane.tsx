import type { ComponentChildren, JSX } from "preact";
import { classes } from "./classes";
import "./pane.css";

interface PaneProps {
  /** The heading, and the name of the ARIA region. */
  title: string;
  /** A few quiet words after the heading. */
  note?: ComponentChildren;
  /** Controls or values at the far end of the heading. */
  actions?: ComponentChildren;
  class?: string;
  style?: Record<string, string>;
  children: ComponentChildren;
}

export function Pane({
  title,
  note,
  actions,
  class: extra,
  style,
  children,
}: PaneProps): JSX.Element {
  return (
    <section class={classes("pane", extra)} style={style} aria-label={title}>
      <header class="pane-head">
        <h2>{title}</h2>
        <span class="pane-note">{note}</span>
        {actions}
      </header>
      <div class="pane-body">{children}</div>
    </section>
  );
}

/** Says why there is nothing here yet. */
export function Empty({ children }: { children: ComponentChildren }): JSX.Element {
  return <p class="empty">{children}</p>;
}
