// Running an edited program to where the old one stood.

import { computed } from "@preact/signals";
import { Visits } from "../../wasm/macrolab_web.js";
import { former, isLatest, machine, perform, underWay } from "./machine";

const target = computed(() => {
  const [old, loaded] = [former.value, machine.value];
  if (!old || loaded?.state.steps !== 0 || !isLatest.value) return undefined;
  const place = old.runner.whereabouts();
  const lines = place && old.follow(place.lines);
  return lines && loaded.runner.addressAt({ ...place, lines });
});

export const canResume = computed(() => !underWay.value && target.value !== undefined);

/** First the old run is replayed, to count its visits to the instruction where it stood. */
export function resume(): void {
  const [old, address] = [former.peek()?.runner, target.peek()];
  if (!old || address === undefined) return;
  const visits = new Visits(old);
  let earlier: number | undefined;
  perform((runner, milliseconds) => {
    if (earlier === undefined) {
      earlier = visits.count(old, milliseconds);
      if (earlier === undefined) return false;
      visits.free();
      runner.startVisit(address, earlier);
    }
    return runner.work(milliseconds);
  });
}
