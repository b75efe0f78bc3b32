import type { PaneKind } from "../../platform/options";
import type { ViewName } from "../workspace/workspace";

interface PaneChoice {
  kind: PaneKind;
  label: string;
  /** Whether a presentation or an embedded page shows it unless told otherwise. */
  essential: boolean;
}

/** The panes that can be left out of each view. */
export const PANES: Record<ViewName, readonly PaneChoice[]> = {
  expand: [
    { kind: "source", label: "Source", essential: true },
    { kind: "names", label: "Macro names", essential: false },
    { kind: "definitions", label: "Definitions", essential: true },
    { kind: "arguments", label: "Arguments", essential: true },
    { kind: "variables", label: "Variables", essential: true },
    { kind: "stack", label: "Stack", essential: false },
    { kind: "output", label: "Expanded output", essential: true },
    { kind: "algorithm", label: "Algorithm", essential: false },
  ],
  assemble: [
    { kind: "source", label: "Source", essential: false },
    { kind: "listing", label: "Listing", essential: true },
    { kind: "symbols", label: "Symbol tables", essential: true },
    { kind: "object", label: "Object program", essential: true },
    { kind: "encoding", label: "Encoding", essential: false },
  ],
  run: [
    { kind: "source", label: "Source", essential: false },
    { kind: "output", label: "Expanded output", essential: true },
    { kind: "inspector", label: "Memory and traces", essential: false },
    { kind: "registers", label: "Registers", essential: true },
    { kind: "variables", label: "Variables", essential: true },
    { kind: "io", label: "Input and output", essential: true },
    { kind: "devices", label: "Devices", essential: false },
  ],
};

export function essentialPanes(view: ViewName): PaneKind[] {
  return PANES[view].filter(({ essential }) => essential).map(({ kind }) => kind);
}
