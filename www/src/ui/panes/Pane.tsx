import { ChevronDown, ChevronRight } from "lucide-preact";
import type { ComponentChildren, JSX } from "preact";
import type { PaneKind } from "../../platform/options";
import { classes } from "../classes";
import { useCellMarks } from "./cellMarks";
import { Divider } from "./Divider";
import { usePaneLayout } from "./paneLayout";
import { cell } from "./Split";
import "./pane.css";

interface PaneProps {
  /** The heading, and the name of the ARIA region. */
  title: string;
  /** The layout may hide panes by their kind. A pane without one is always shown. */
  kind?: PaneKind;
  /** Unique within its view. The default is `kind`; with neither, it cannot resize or collapse. */
  id?: string;
  /** A few quiet words after the heading. */
  note?: ComponentChildren;
  /** Controls or values at the far end of the heading. */
  actions?: ComponentChildren;
  class?: string;
  style?: Record<string, string>;
  children: ComponentChildren;
}

export function Pane(props: PaneProps): JSX.Element {
  const { title, kind, id = kind, children } = props;
  const layout = usePaneLayout();
  const hidden = kind !== undefined && !layout.isShown(kind);
  const adjustable = id !== undefined && Boolean(children);
  const collapsed = adjustable && layout.isCollapsed(id);
  const state = hidden ? "hidden" : collapsed ? "collapsed" : children ? "open" : "bare";
  useCellMarks(state);
  const Chevron = collapsed ? ChevronRight : ChevronDown;
  // What is out of sight stays mounted, so that the editor keeps its scroll position.
  return (
    <section
      class={classes("pane", props.class)}
      aria-label={title}
      hidden={hidden}
      style={props.style}
      {...(id && { ...cell(layout, id, props.style), "data-state": state })}
    >
      <header class="pane-head">
        <div class="pane-title">
          <h2>{title}</h2>
          {adjustable && (
            <button
              type="button"
              class="pane-toggle"
              aria-label={`Pane ${title}`}
              aria-expanded={!collapsed}
              title={collapsed ? "Show this pane" : "Collapse this pane"}
              onClick={() => layout.setCollapsed(id, !collapsed)}
            >
              <Chevron aria-hidden="true" />
            </button>
          )}
        </div>
        <span class="pane-note">{props.note}</span>
        {props.actions}
      </header>
      <div class="pane-body" hidden={collapsed}>
        {children}
      </div>
      {adjustable && <Divider label={title} />}
    </section>
  );
}
