import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { Dialog } from "../../ui/Dialog";
import { Tabs } from "../../ui/Tabs";
import { expansionStepper } from "../../views/expand/stepping/expansionStepper";
import { FilesPanel } from "./FilesPanel";
import { PrintPanel } from "./PrintPanel";
import { TablesPanel } from "./TablesPanel";
import "./export.css";

const PANELS = [
  { id: "files", label: "Files", Panel: FilesPanel },
  { id: "tables", label: "Tables", Panel: () => <TablesPanel stepper={expansionStepper} /> },
  { id: "print", label: "Print", Panel: PrintPanel },
] as const;

const selected = signal<(typeof PANELS)[number]["id"]>("files");

export function ExportDialog({ onClose }: { onClose: () => void }): JSX.Element {
  const { id, label, Panel } = PANELS.find((each) => each.id === selected.value) ?? PANELS[0];
  return (
    <Dialog title="Export" class="export" onClose={onClose}>
      <Tabs
        label="What to export"
        tabs={PANELS}
        selected={id}
        onSelect={(next) => {
          selected.value = next;
        }}
        panel="export-panel"
      />
      <div id="export-panel" role="tabpanel" aria-label={label}>
        <Panel />
      </div>
    </Dialog>
  );
}
