import type { ComponentType } from "preact";
import { ExpandView } from "../expand/ExpandView";
import type { ViewName } from "../state/workspace";

export interface View {
  id: ViewName;
  label: string;
  load: () => Promise<ComponentType>;
}

/** The tabs, in order. Only the first is part of the first load. */
export const VIEWS: readonly View[] = [
  { id: "expand", label: "Expand", load: async () => ExpandView },
  {
    id: "assemble",
    label: "Assemble",
    load: async () => (await import("../assemble/AssembleView")).AssembleView,
  },
  { id: "run", label: "Run", load: async () => (await import("../run/RunView")).RunView },
];
