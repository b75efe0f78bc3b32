// When programs are saved, and what a tab opens with.

import { effect } from "@preact/signals";
import { embedded } from "../embed/options";
import { sameWork } from "../saved/changes";
import { decodeTab, type Program } from "../saved/format";
import { current, refusal, save, saveOnLeaving, TAB_KEY, waiting } from "../saved/saver";
import { newId, readShelf, watchShelf, writeText } from "../saved/shelf";
import { openLatest, show } from "./programs";
import { isRestarting, takeRescued } from "./recovery";
import { type Workspace, workspace } from "./workspace";

const SAVE_EVERY_MILLISECONDS = 300;
const HUGE_CHARACTERS = 100_000;

/** Opens what this tab held, or else the program changed last, and tells whether there was any. */
export function recall(): boolean {
  readShelf();
  const held = recallTab(takeRescued() ?? heldByTab());
  if (held) show(held, "as recorded");
  return held !== undefined || openLatest();
}

export function keepThroughReloads(): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  effect(() => {
    const now = workspace.value;
    if (timer !== undefined || canWait(now)) return;
    timer = setTimeout(() => {
      timer = undefined;
      save();
    }, SAVE_EVERY_MILLISECONDS);
  });
  watchShelf(save);
  addEventListener("pagehide", saveOnLeaving);
  // A phone may end a hidden page without another word.
  document.addEventListener("visibilitychange", () => document.hidden && saveOnLeaving());
  // A page in the back-forward cache misses what other tabs write.
  addEventListener("pageshow", ({ persisted }) => persisted && readShelf());
  addEventListener("beforeunload", (event) => {
    save();
    if (refusal.peek() && !isRestarting()) event.preventDefault();
  });
}

/** Writing a huge program at every step would slow stepping. Its place is saved on leaving. */
function canWait(now: Workspace): boolean {
  const saved = current.peek().workspace;
  return now.source.length > HUGE_CHARACTERS && now.source === saved.source && sameWork(now, saved);
}

function recallTab(text: string | undefined): Program | undefined {
  if (text === undefined) return undefined;
  const tab = decodeTab(text);
  if ("fault" in tab) {
    // The next save needs its key, so it moves to the shelf as it is.
    writeText(newId(), text);
    return undefined;
  }
  waiting.value = tab.waiting;
  return tab.open;
}

function heldByTab(): string | undefined {
  try {
    return embedded ? undefined : (sessionStorage.getItem(TAB_KEY) ?? undefined);
  } catch {
    return undefined;
  }
}
