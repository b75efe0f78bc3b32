// A mark in storage while the engine works. One that outlives its tab means that the tab died.

import { attempt } from "./storage";

const KEY = "macrolab.busy";
/** Long enough for the panes to draw what the work produced. */
const SETTLE_MILLISECONDS = 200;
const PATIENCE_MILLISECONDS = 1000;

let timer: ReturnType<typeof setTimeout> | undefined;

/** Call it before work on the program that might never return. */
export function markBusy(): void {
  if (timer === undefined) {
    attempt(() => localStorage.setItem(KEY, "1"));
    addEventListener("pagehide", unmark);
  }
  clearTimeout(timer);
  timer = setTimeout(unmark, SETTLE_MILLISECONDS);
}

export async function diedWhileBusy(): Promise<boolean> {
  // The mark of a living tab soon goes.
  for (let waited = 0; isMarked(); ) {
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
  attempt(() => localStorage.removeItem(KEY));
}

/** Storage that is blocked keeps no program to lock anyone out with. */
function isMarked(): boolean {
  let mark: string | null = null;
  attempt(() => {
    mark = localStorage.getItem(KEY);
  });
  return mark !== null;
}
