import { computed, type ReadonlySignal } from "@preact/signals";

/** A computed handle into the engine. It is freed once replaced, so read it afresh each time. */
export function computedHandle<Handle extends { free: () => void }>(
  make: () => Handle | undefined,
): ReadonlySignal<Handle | undefined> {
  let latest: Handle | undefined;
  return computed(() => {
    const old = latest;
    latest = make();
    // Components let go of the old one when they next render.
    setTimeout(() => old?.free());
    return latest;
  });
}
