import { computed, type ReadonlySignal } from "@preact/signals";
import type { StopPlace, Whereabouts } from "../../wasm/macrolab_web.js";
import type { WorkspaceModel } from "../workspace/createWorkspace";
import type { Workspace } from "../workspace/fields";
import type { Place } from "./selection";

export interface Stop {
  at: StopPlace;
  condition: string;
  setCondition: (condition: string) => void;
  remove: () => void;
}

export interface Stops {
  /** The workspace's three kinds of stop, as one list. */
  stops: ReadonlySignal<readonly Stop[]>;
  addInstructionBreakpoint(place: Whereabouts): void;
  isWatched(place: Place): boolean;
  addWatchpoint(place: Place): void;
  removeWatchpoint(place: Place): void;
}

export function createStops({ field, update, toggleBreakpoint }: WorkspaceModel): Stops {
  const [breakpoints, conditions] = [field("breakpoints"), field("conditions")];
  const instructionBreakpoints = field("instructionBreakpoints");
  const watchpoints = field("watchpoints");

  const stops = computed((): Stop[] => [
    ...breakpoints.value.map((line) => ({
      at: { line },
      condition: conditions.value[line] ?? "",
      setCondition: (text: string) =>
        update({ conditions: { ...conditions.peek(), [line]: text } }),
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

  function isWatched(place: Place): boolean {
    return watchpoints.value.some((watchpoint) => isOn(watchpoint, place));
  }

  return {
    stops,
    addInstructionBreakpoint(place) {
      const added = { ...place, condition: "" };
      update({ instructionBreakpoints: [...instructionBreakpoints.peek(), added] });
    },
    isWatched,
    addWatchpoint(place) {
      if (isWatched(place)) return;
      const { name, isRegister } = place;
      const added = { place: name, ...(isRegister && { isRegister }), condition: "" };
      update({ watchpoints: [...watchpoints.peek(), added] });
    },
    removeWatchpoint(place) {
      update({ watchpoints: watchpoints.peek().filter((watchpoint) => !isOn(watchpoint, place)) });
    },
  };
}

function isOn({ place, isRegister }: Workspace["watchpoints"][number], other: Place): boolean {
  return place === other.name && Boolean(isRegister) === other.isRegister;
}

function listed<Kept extends { condition: string }>(
  all: readonly Kept[],
  target: (kept: Kept) => StopPlace,
  save: (all: Kept[]) => void,
): Stop[] {
  return all.map((kept, index) => ({
    at: target(kept),
    condition: kept.condition,
    setCondition: (condition) => save(all.with(index, { ...kept, condition })),
    remove: () => save(all.toSpliced(index, 1)),
  }));
}
