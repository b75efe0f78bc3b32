// When programs are saved, and what a tab opens with.

import { effect } from "@preact/signals";
import { newId } from "../../platform/id";
import { askToPersist } from "../../platform/persistence";
import { type Workspace, workspace } from "../workspace/workspace";
import { sameWork } from "./changes";
import { decodeTab, type Program } from "./format";
import { MANY_CHARACTERS } from "./milestones";
import { openLatest, show } from "./programs";
import { isRestarting, takeRescued } from "./recovery";
import { current, find, save, saveOnLeaving, timesSaved, waiting } from "./saver";
import { readShelf, watchShelf, writeText } from "./shelf";
import { readTab } from "./tab";

const SAVE_EVERY_MILLISECONDS = 300;
const HUGE_CHARACTERS = 100_000;
/** A database that never answers must not keep the page from starting. */
const PATIENCE_MILLISECONDS = 10_000;
const PAUSE_MILLISECONDS = 2000;

/** Opens what this tab held, or else the program changed last, and tells whether there was any. */
export async function recall(): Promise<boolean> {
  const tooLate = new Promise((resolve) => setTimeout(resolve, PATIENCE_MILLISECONDS));
  await Promise.race([readShelf(), tooLate]);
  const held = recallTab(takeRescued() ?? readTab());
  if (held) show(held, "as recorded");
  return held !== undefined || openLatest();
}

export function keepThroughReloads(): void {
  saveAfterChanges();
  askToPersistOnce();
  if (waiting.peek().length > 0) save();
  watchShelf(save);
  addEventListener("pagehide", saveOnLeaving);
  // A phone may end a hidden page without another word.
  document.addEventListener("visibilitychange", () => document.hidden && saveOnLeaving());
  // A page in the back-forward cache misses what other tabs write.
  addEventListener("pageshow", ({ persisted }) => persisted && readShelf());
  addEventListener("beforeunload", (event) => {
    save();
    const wouldLose = waiting.peek().some(({ deleted }) => !deleted);
    if (wouldLose && !isRestarting()) event.preventDefault();
  });
}

function saveAfterChanges(): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const saveNow = (): void => {
    clearTimeout(timer);
    timer = undefined;
    save();
  };
  effect(() => {
    const [now, saved] = [workspace.value, current.peek().workspace];
    // The database needs a moment for the version before a large edit, and a reload would not wait.
    const isLarge = Math.abs(now.source.length - saved.source.length) >= MANY_CHARACTERS;
    if (isLarge) {
      clearTimeout(timer);
      timer = setTimeout(saveNow);
    } else if (!canWait(now, saved)) timer ??= setTimeout(saveNow, SAVE_EVERY_MILLISECONDS);
  });
}

/** Writing a huge program at every step would slow stepping. Its place is saved on leaving. */
function canWait(now: Workspace, saved: Workspace): boolean {
  return now.source.length > HUGE_CHARACTERS && now.source === saved.source && sameWork(now, saved);
}

/** Firefox puts the question to the user, so it waits for work to keep and a pause in the typing. */
function askToPersistOnce(): void {
  const stop = effect(() => {
    if (timesSaved.value === 0) return undefined;
    const timer = setTimeout(() => {
      stop();
      void askToPersist();
    }, PAUSE_MILLISECONDS);
    return () => clearTimeout(timer);
  });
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
  return typeof tab.open === "string" ? find(tab.open) : tab.open;
}
