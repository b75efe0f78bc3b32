import { signal } from "@preact/signals";
import type { TextRange } from "./text";

/** A place that the editor has yet to put its cursor on. */
export const wantedSelection = signal<TextRange | undefined>(undefined);

export function showInSource(offset: number): void {
  wantedSelection.value = { from: offset, to: offset };
}
