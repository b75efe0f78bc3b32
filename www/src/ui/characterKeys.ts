// Dictation or a slip of the hand types characters, so they can be turned off as shortcuts
// (WCAG 2.1.4).

import { signal } from "@preact/signals";

const KEY = "macrolab.characterKeys";

export const characterKeys = signal(recall());

export function setCharacterKeys(on: boolean): void {
  characterKeys.value = on;
  try {
    if (on) localStorage.removeItem(KEY);
    else localStorage.setItem(KEY, "off");
  } catch {
    // Without storage the choice lasts for this visit.
  }
}

/** Whether a key may act as a shortcut. `F7` and `Ctrl+Z` always may; `P` and `?` can be off. */
export function isAllowedShortcut(key: string): boolean {
  return characterKeys.value || !/^(Shift\+)?.$/.test(key);
}

function recall(): boolean {
  try {
    return localStorage.getItem(KEY) !== "off";
  } catch {
    return true;
  }
}
