import { computed, type ReadonlySignal } from "@preact/signals";
import { Visits } from "../../wasm/macrolab_web.js";
import type { Loader } from "./createLoader";

/** Running an edited program to where the old one stood. */
export interface Resume {
  canResume: ReadonlySignal<boolean>;
  resume(): void;
}

export function createResume({ current, former, isLatest }: Loader): Resume {
  /** The address in the new program of the instruction at which the old one stood. */
  const target = computed(() => {
    const [old, run] = [former.value, current.value];
    if (!old || run?.driver.state.value.steps !== 0 || !isLatest.value) return undefined;
    const place = old.runner.whereabouts();
    const lines = place && old.follow(place.lines);
    return lines && run.runner.addressAt({ ...place, lines });
  });

  /** First the old run is replayed, to count its visits to the instruction where it stood. */
  function resume(): void {
    const [old, run, address] = [former.peek(), current.peek(), target.peek()];
    if (!old || !run || address === undefined) return;
    run.driver.perform((owner) => {
      const visits = owner.own(new Visits(old.runner));
      let earlier: number | undefined;
      return (milliseconds) => {
        if (earlier === undefined) {
          // The session frees an old run of a huge program when a new expansion needs the memory.
          if (old.owner.isReleased) return true;
          earlier = visits.count(old.runner, milliseconds);
          if (earlier === undefined) return false;
          owner.release();
          run.runner.startVisit(address, earlier);
        }
        return run.runner.work(milliseconds);
      };
    });
  }

  return {
    canResume: computed(() => !current.value?.driver.underWay.value && target.value !== undefined),
    resume,
  };
}
