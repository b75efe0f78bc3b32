// The workspace's three kinds of stop, as one list.

import { computed } from "@preact/signals";
import {
  breakpoints,
  conditions,
  instructionBreakpoints,
  toggleBreakpoint,
  update,
  watchpoints,
} from "../state/workspace";
import type { StopTarget, Whereabouts } from "../wasm/macrolab_web.js";

export interface Stop {
  at: StopTarget;
  condition: string;
  setCondition: (condition: string) => void;
  remove: () => void;
}

export const stops = computed((): Stop[] => [
  ...breakpoints.value.map((line) => ({
    at: { line },
    condition: conditions.value[line] ?? "",
    setCondition: (text: string) => update({ conditions: { ...conditions.peek(), [line]: text } }),
    remove: () => toggleBreakpoint(line),
  })),
  ...listed(
    instructionBreakpoints.value,
    ({ lines, twins }) => ({ instruction: { lines: [...lines], twins } }),
    (changed) => update({ instructionBreakpoints: changed }),
  ),
  ...listed(
    watchpoints.value,
    ({ place }) => ({ data: place }),
    (changed) => update({ watchpoints: changed }),
  ),
]);

export function addInstructionBreakpoint(place: Whereabouts): void {
  update({
    instructionBreakpoints: [...instructionBreakpoints.peek(), { ...place, condition: "" }],
  });
}

export function addWatchpoint(place: string): void {
  if (watchpoints.peek().some((other) => other.place === place)) return;
  update({ watchpoints: [...watchpoints.peek(), { place, condition: "" }] });
}

function listed<Kept extends { condition: string }>(
  all: readonly Kept[],
  target: (kept: Kept) => StopTarget,
  save: (all: Kept[]) => void,
): Stop[] {
  return all.map((kept, index) => ({
    at: target(kept),
    condition: kept.condition,
    setCondition: (condition) => save(all.with(index, { ...kept, condition })),
    remove: () => save(all.toSpliced(index, 1)),
  }));
}
