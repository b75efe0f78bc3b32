// What one tab needs to go on after a reload, in the storage that is its own.

import { embedded } from "../../platform/options";
import { attempt } from "../../platform/storage";
import { encodeTab, type Program, type Tab } from "./format";
import { longTextsIn } from "./longTexts";

const KEY = "macrolab.open";

/** An open program that waits, or is long, is only named, so that its text is not held twice. */
export function tabOf(open: Program, waiting: readonly Program[]): Tab {
  const isWaiting = waiting.some(({ id }) => id === open.id);
  const isLong = open.id !== "" && longTextsIn(open.workspace).length > 0;
  return {
    open: isWaiting || isLong ? open.id : open,
    waiting: waiting.map((each) =>
      each.id === open.id ? { ...each, workspace: open.workspace } : each,
    ),
  };
}

/** Leaves out the largest waiting programs until the rest fit, and gives the ids of those. */
export function writeTab({ open, waiting }: Tab): string[] {
  const size = ({ workspace: { source, objectFiles } }: Program): number =>
    objectFiles.reduce((sum, { text }) => sum + text.length, source.length);
  const smallestFirst = [...waiting].sort((a, b) => size(a) - size(b));
  const ways = typeof open === "string" ? [open] : [open, open.id];
  for (let count = waiting.length; count >= 0; count -= 1) {
    const kept = smallestFirst.slice(0, count);
    for (const way of ways) {
      const refusal = attempt(() =>
        sessionStorage.setItem(KEY, encodeTab({ open: way, waiting: kept })),
      );
      if (refusal === "blocked") return [];
      if (!refusal) return kept.map(({ id }) => id);
    }
  }
  // An older record would bring back older text at a reload.
  attempt(() => sessionStorage.removeItem(KEY));
  return [];
}

export function readTab(): string | undefined {
  try {
    return embedded ? undefined : (sessionStorage.getItem(KEY) ?? undefined);
  } catch {
    return undefined;
  }
}
