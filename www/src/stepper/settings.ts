import type { ReadonlySignal } from "@preact/signals";

/** How far Step and Back go: by one action of the algorithm, or by a whole line. */
export type Stride = "procedure" | "line";

/** The user's choices. They are saved and shared, so whoever makes a stepper keeps them. */
export interface Settings {
  readonly stride: ReadonlySignal<Stride>;
  setStride(stride: Stride): void;
  /** Source lines, from 1. */
  readonly breakpoints: ReadonlySignal<readonly number[]>;
  toggleBreakpoint(line: number): void;
  /** For a role whose table can be shown in several ways, the id of the chosen one. */
  readonly variants: ReadonlySignal<Readonly<Record<string, string>>>;
  chooseVariant(role: string, id: string): void;
}
