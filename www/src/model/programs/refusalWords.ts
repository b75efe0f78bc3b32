// What the page says of programs that the browser has refused to store.

import { counted } from "../../ui/words";
import type { Refused } from "./saver";

export const REASONS = {
  full: "this browser's storage is full",
  blocked: "this browser blocks storage",
};

/** Of the open program. */
export function notSaving({ why, survivesReload }: Refused): string {
  const fate = survivesReload
    ? "Your changes last only as long as this tab."
    : "Your changes will be lost if you reload or close this page.";
  return `Not saving: ${REASONS[why]}. ${fate}`;
}

/** Of those that are not open. It tells the worst that can happen to any of them. */
export function notSavedElsewhere(all: readonly Refused[]): string {
  const worst = all.find(({ survivesReload }) => !survivesReload) ?? all[0];
  if (!worst) return "";
  const name = `“${worst.program.name}”`;
  const isAlone = all.length === 1;
  const who = isAlone
    ? `${name} is`
    : `${name} and ${counted(all.length - 1, "other program")} are`;
  const fate = worst.survivesReload
    ? "The changes last only as long as this tab."
    : `${isAlone ? "The" : "Some"} changes will be lost if you reload or close this page.`;
  return `${who} not saved: ${REASONS[worst.why]}. ${fate}`;
}
