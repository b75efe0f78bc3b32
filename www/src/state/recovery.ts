// After a trap the page reloads, which leaves no handle into the broken module anywhere.

import { effect } from "@preact/signals";
import { diedWhileBusy } from "./busy";
import { held, hold, open, release } from "./session";
import { source, update, type Workspace, workspace } from "./workspace";

let broken = false;

export function recoverFromTrap(): void {
  if (broken) return;
  broken = true;
  // A trap with the program held back is not the program's doing, and would come again at once.
  const wouldRecur = held.peek() !== undefined;
  // The trap may have come in the middle of an update.
  queueMicrotask(() => {
    let carried = false;
    effect(() => {
      carried = carry(workspace.value);
    });
    hold("broken");
    if (carried && !wouldRecur) location.reload();
  });
}

/** Call it at the start, once the program is open and before anything expands it. */
export async function holdBackIfHarmful(): Promise<void> {
  const rescued: Workspace | undefined = history.state?.rescued;
  if (rescued) {
    carry(undefined);
    if (rescued.source !== source.peek()) open(rescued, "as recorded");
  } else if (!(await diedWhileBusy())) return;
  update({ view: "expand" });
  hold(rescued ? "trapped" : "died");
}

export function tryAgain(): void {
  if (broken) location.reload();
  else release();
}

/** The history entry survives a reload even where storage is blocked or full. */
function carry(rescued: Workspace | undefined): boolean {
  try {
    history.replaceState({ ...history.state, rescued }, "");
    return true;
  } catch {
    return false;
  }
}
