// The line last chosen in the source or in the expanded output, which the machine can run to.

import { computed, signal } from "@preact/signals";
import { issue, machine } from "../../model/machine/machine";
import { source } from "../../model/workspace/workspace";
import type { ProgramLine } from "../../wasm/macrolab_web.js";

export const cursor = signal<ProgramLine | undefined>(undefined);

const runner = computed(() => machine.value?.runner);

/** The cursor, if an instruction comes from its line. */
export const cursorTarget = computed(() =>
  cursor.value && runner.value?.whereabouts(cursor.value) ? cursor.value : undefined,
);

/** The cursor outlasts the editor's focus, which a click on a button takes away. */
export function followCursor(offset: number | undefined): void {
  if (offset !== undefined)
    cursor.value = { source: source.peek().slice(0, offset).split("\n").length };
}

export function runToCursor(): void {
  const runTo = cursorTarget.peek();
  if (runTo) issue({ runTo });
}
