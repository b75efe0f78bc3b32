// When programs are saved, and what a tab opens with.

import { effect } from "@preact/signals";
import { embedded } from "../embed/options";
import { examples } from "../examples";
import { sameWork, UNTITLED } from "../saved/changes";
import { decodeTab, decodeUnversioned, type Program } from "../saved/format";
import {
  current,
  enqueue,
  fresh,
  refusal,
  save,
  saveOnLeaving,
  TAB_KEY,
  UNSAVED,
  waiting,
} from "../saved/saver";
import { attempt, newId, readShelf, watchShelf, writeText } from "../saved/shelf";
import { openLatest, show } from "./programs";
import { isRestarting, takeRescued } from "./recovery";
import { type Workspace, workspace } from "./workspace";

const UNVERSIONED_KEY = "macrolab.tab";
const SAVE_EVERY_MILLISECONDS = 300;
const HUGE_CHARACTERS = 100_000;

/** Opens what this tab held, or else the program changed last, and tells whether there was any. */
export function recall(): boolean {
  readShelf();
  const held = recallTab(takeRescued() ?? heldByTab(TAB_KEY)) ?? recallUnversioned();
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

function recallUnversioned(): Program | undefined {
  const [open, ...setAside] = decodeUnversioned(heldByTab(UNVERSIONED_KEY) ?? "[]");
  if (!open) return undefined;
  for (const each of setAside) adopt(each);
  const example = examples.find(({ source }) => source === open.source);
  const isOwn = !example || open.objectFiles.length > 0;
  const program = isOwn ? adopt(open) : { ...UNSAVED, name: example.title, workspace: open };
  show(program, "as recorded");
  save();
  if (!refusal.peek()) attempt(() => sessionStorage.removeItem(UNVERSIONED_KEY));
  return current.peek();
}

function adopt(workspace: Workspace): Program {
  const program = fresh(UNTITLED, { workspace });
  enqueue(program);
  return program;
}

function heldByTab(key: string): string | undefined {
  try {
    return embedded ? undefined : (sessionStorage.getItem(key) ?? undefined);
  } catch {
    return undefined;
  }
}
