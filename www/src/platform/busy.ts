// A mark in storage while the engine works. One that outlives its tab means that the tab died.

import { embedded } from "./options";

const KEY = "macrolab.busy";
/** Long enough for the panes to draw what the work produced. */
const SETTLE_MILLISECONDS = 200;
const PATIENCE_MILLISECONDS = 1000;

let timer: ReturnType<typeof setTimeout> | undefined;

/** Call it before work on the program that might never return. */
export function markBusy(): void {
  if (timer === undefined) {
    withStorage((storage) => storage.setItem(KEY, "1"));
    addEventListener("pagehide", unmark);
  }
  clearTimeout(timer);
  timer = setTimeout(unmark, SETTLE_MILLISECONDS);
}

export async function diedWhileBusy(): Promise<boolean> {
  // The mark of a living tab soon goes.
  for (let waited = 0; withStorage((storage) => storage.getItem(KEY)); ) {
    if (waited >= PATIENCE_MILLISECONDS) return true;
    await new Promise((resolve) => setTimeout(resolve, SETTLE_MILLISECONDS));
    waited += SETTLE_MILLISECONDS;
  }
  return false;
}

function unmark(): void {
  clearTimeout(timer);
  timer = undefined;
  removeEventListener("pagehide", unmark);
  withStorage((storage) => storage.removeItem(KEY));
}

/** Storage that is blocked keeps no program to lock anyone out with. */
function withStorage<Result>(use: (storage: Storage) => Result): Result | undefined {
  try {
    return embedded ? undefined : use(localStorage);
  } catch {
    return undefined;
  }
}
