import type { LucideIcon } from "lucide-preact";
import type { JSX } from "preact";
import { moveFocus } from "./focus";
import "./controls.css";

interface TabsProps<Id extends string> {
  label: string;
  tabs: readonly { id: Id; label: string; icon?: LucideIcon; count?: number }[];
  selected: Id;
  onSelect: (id: Id) => void;
  /** The id of the element that shows the selected tab. */
  panel?: string;
}

export function Tabs<Id extends string>(props: TabsProps<Id>): JSX.Element {
  return (
    <div
      class="tabs"
      role="tablist"
      aria-label={props.label}
      onKeyDown={(event) => moveFocus(event, "[role=tab]", "horizontal")?.click()}
    >
      {props.tabs.map(({ id, label, icon: Icon, count }) => (
        <button
          key={id}
          type="button"
          role="tab"
          aria-selected={id === props.selected}
          aria-controls={props.panel}
          tabIndex={id === props.selected ? 0 : -1}
          onClick={() => props.onSelect(id)}
        >
          {Icon && <Icon aria-hidden="true" />}
          {label}
          {!!count && <span class="tab-count">{count}</span>}
        </button>
      ))}
    </div>
  );
}
