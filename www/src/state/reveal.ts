import { batch, signal } from "@preact/signals";
import type { TextRange } from "../editor";
import { update } from "./workspace";

/** A place that the editor has yet to put its cursor on. */
export const wantedSelection = signal<TextRange | undefined>(undefined);

export function showInSource(offset: number): void {
  batch(() => {
    update({ view: "expand" });
    wantedSelection.value = { from: offset, to: offset };
  });
}
