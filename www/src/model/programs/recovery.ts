// After a trap the page reloads, which leaves no handle into the broken module anywhere.

import { effect, signal, untracked } from "@preact/signals";
import { hasTrapped } from "../../engine/load";
import { diedWhileBusy } from "../../platform/busy";
import { held, hold, release } from "../session/session";
import { update, workspace } from "../workspace/workspace";
import { save, tabRecord } from "./saver";

/** A page is `restarting` after a trap of its own, and the one that then loads is `restarted`. */
const condition = signal<"usual" | "restarting" | "restarted">("usual");

export function recoverFromTrap(): void {
  // A trap with the program held back is not the program's doing, and would come again at once.
  const wouldRecur = held.peek() !== undefined;
  // The trap may have come in the middle of an update.
  queueMicrotask(() => {
    let carried = false;
    effect(() => {
      void workspace.value;
      untracked(save);
    });
    effect(() => {
      carried = carry(tabRecord.value);
    });
    hold("broken");
    if (!carried || wouldRecur) return;
    condition.value = "restarting";
    location.reload();
  });
}

/** Whether the page is reloading by itself, and taking its unsaved programs along. */
export function isRestarting(): boolean {
  return condition.peek() === "restarting";
}

/** The tab's record from before a trap, if one has just restarted the page. */
export function takeRescued(): string | undefined {
  const rescued: unknown = history.state?.rescued;
  if (typeof rescued !== "string") return undefined;
  carry(undefined);
  condition.value = "restarted";
  return rescued;
}

/** Call it at the start, once the program is open and before anything expands it. */
export async function holdBackIfHarmful(): Promise<void> {
  const restarted = condition.peek() === "restarted";
  if (!restarted && !(await diedWhileBusy())) return;
  update({ view: "expand" });
  hold(restarted ? "trapped" : "died");
}

export function tryAgain(): void {
  if (hasTrapped.peek()) location.reload();
  else release();
}

/** The history entry survives a reload even where storage is blocked or full. */
function carry(rescued: string | undefined): boolean {
  try {
    history.replaceState({ ...history.state, rescued }, "");
    return true;
  } catch {
    return false;
  }
}
