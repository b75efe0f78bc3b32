import { computed, effect, type ReadonlySignal } from "@preact/signals";
import { needsRoom } from "./session";

/** A computed handle into the engine. It is freed once replaced, so read it afresh each time. */
export function computedHandle<Handle extends { free: () => void }>(
  make: () => Handle | undefined,
): ReadonlySignal<Handle | undefined> {
  let latest: Handle | undefined;
  const handle = computed(() => {
    const old = latest;
    latest = make();
    // Components let go of the old one when they next render.
    setTimeout(() => old?.free());
    return latest;
  });
  // While no view reads it, it would keep its old handle, and with that the old expansion.
  effect(() => void (needsRoom.value && handle.peek()));
  return handle;
}
