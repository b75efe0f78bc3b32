import { computed } from "@preact/signals";
import type { ComponentType } from "preact";
import { type ViewName, view } from "../model/workspace/workspace";
import { ExpandView } from "../views/expand/ExpandView";
import type { AssemblerKind } from "../wasm/macrolab_web.js";

export interface View {
  id: ViewName;
  label: string;
  /** It has something to show for a notation with one of these. */
  assemblers: readonly AssemblerKind[];
  load: () => Promise<ComponentType>;
}

/** The tabs, in order. Only the first is part of the first load. */
export const VIEWS: readonly View[] = [
  {
    id: "expand",
    label: "Expand",
    assemblers: ["sic", "own", "none"],
    load: async () => ExpandView,
  },
  {
    id: "assemble",
    label: "Assemble",
    assemblers: ["sic", "own"],
    load: async () => (await import("../views/assemble/AssembleView")).AssembleView,
  },
  {
    id: "run",
    label: "Run",
    assemblers: ["sic"],
    load: async () => (await import("../views/run/RunView")).RunView,
  },
];

export const shownView = computed(() => VIEWS.find(({ id }) => id === view.value) ?? VIEWS[0]);
