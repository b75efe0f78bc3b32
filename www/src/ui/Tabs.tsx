import type { JSX } from "preact";
import { moveFocus } from "./focus";
import "./controls.css";

interface TabsProps<Id extends string> {
  label: string;
  tabs: readonly { id: Id; label: string }[];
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
      {props.tabs.map(({ id, label }) => (
        <button
          key={id}
          type="button"
          role="tab"
          aria-selected={id === props.selected}
          aria-controls={props.panel}
          tabIndex={id === props.selected ? 0 : -1}
          onClick={() => props.onSelect(id)}
        >
          {label}
        </button>
      ))}
    </div>
  );
}
