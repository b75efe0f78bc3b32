// Handles and work that last until a component goes, or until one of `inputs` changes.

import { useLayoutEffect, useMemo } from "preact/hooks";
import { pageOwner, scheduler } from "./engine";
import type { Handle, Owner } from "./Owner";
import type { Work, WorkOptions } from "./Scheduler";

export function useHandle<Made extends Handle>(make: () => Made, inputs: readonly unknown[]): Made {
  const owner = useMemo(() => pageOwner.child(), inputs);
  useLayoutEffect(() => () => owner.release(), [owner]);
  return useMemo(() => owner.own(make()), [owner]);
}

/** The first slice runs before the component is painted. */
export function useWork(
  work: (owner: Owner) => Work,
  inputs: readonly unknown[],
  options?: WorkOptions,
): void {
  useLayoutEffect(() => {
    const owner = pageOwner.child();
    scheduler.start(owner, work(owner), options);
    return () => owner.release();
  }, inputs);
}
