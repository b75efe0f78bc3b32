import { signal } from "@preact/signals";
import type { ComponentType, JSX } from "preact";
import type { Loaded } from "../../model/machine/machine";
import { Pane } from "../../ui/panes/Pane";
import { Tabs } from "../../ui/Tabs";
import { BreakpointsPane } from "./BreakpointsPane";
import { ChangesPane } from "./ChangesPane";
import { CostsPane } from "./CostsPane";
import { MemoryPane } from "./MemoryPane";
import { TracebackPane } from "./TracebackPane";
import { TracePane } from "./TracePane";

/** Only the chosen one is drawn. Its tab stands for its heading. */
const PANES: Record<string, ComponentType<Loaded>> = {
  Memory: MemoryPane,
  Breakpoints: BreakpointsPane,
  Traceback: TracebackPane,
  Trace: TracePane,
  Costs: CostsPane,
  Changes: ChangesPane,
};

/** The name of the tab that is shown. */
const inspected = signal("Memory");

export function Inspector(loaded: Loaded): JSX.Element {
  const Chosen = PANES[inspected.value] ?? MemoryPane;
  const tabs = (
    <Tabs
      label="Inspect"
      tabs={Object.keys(PANES).map((id) => ({ id, label: id }))}
      selected={inspected.value}
      onSelect={(id) => {
        inspected.value = id;
      }}
      panel="run-inspected"
    />
  );
  return (
    <Pane title="Inspect" kind="inspector" class="run-inspector" note={tabs}>
      <div id="run-inspected" role="tabpanel" aria-label={inspected.value}>
        <Chosen {...loaded} />
      </div>
    </Pane>
  );
}
