// The workspace's three kinds of stop, as one list.

import { computed } from "@preact/signals";
import type { StopTarget, Whereabouts } from "../../wasm/macrolab_web.js";
import {
  breakpoints,
  conditions,
  instructionBreakpoints,
  toggleBreakpoint,
  update,
  type Workspace,
  watchpoints,
} from "../workspace/workspace";
import type { Place } from "./selection";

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
    ({ place, isRegister }) => (isRegister ? { register: place } : { data: place }),
    (changed) => update({ watchpoints: changed }),
  ),
]);

export function addInstructionBreakpoint(place: Whereabouts): void {
  update({
    instructionBreakpoints: [...instructionBreakpoints.peek(), { ...place, condition: "" }],
  });
}

export function isWatched(place: Place): boolean {
  return watchpoints.value.some((watchpoint) => isOn(watchpoint, place));
}

export function addWatchpoint(place: Place): void {
  if (isWatched(place)) return;
  const { name, isRegister } = place;
  const added = { place: name, ...(isRegister && { isRegister }), condition: "" };
  update({ watchpoints: [...watchpoints.peek(), added] });
}

export function removeWatchpoint(place: Place): void {
  update({ watchpoints: watchpoints.peek().filter((watchpoint) => !isOn(watchpoint, place)) });
}

function isOn({ place, isRegister }: Workspace["watchpoints"][number], other: Place): boolean {
  return place === other.name && Boolean(isRegister) === other.isRegister;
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
