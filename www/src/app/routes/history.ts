// Keeps the address and the open program in step. Each program opened is one entry of the
// browser's history, and an entry has a fragment only while that would open the text on show.

import { effect, signal, untracked } from "@preact/signals";
import { isLink } from "../../features/share/address";
import type { Destination } from "../../features/share/destination";
import { exampleFragment } from "../../features/share/destination";
import { LinkFault } from "../../features/share/fault";
import { sameText } from "../../model/programs/changes";
import type { Program } from "../../model/programs/format";
import { openAndKeep, openProgram, openUnsaved } from "../../model/programs/programs";
import { current, find, save } from "../../model/programs/saver";
import { opened } from "../../model/session/session";
import { showStudy, study } from "../../model/study/state";
import { type Workspace, workspace } from "../../model/workspace/workspace";
import { newId } from "../../platform/id";
import { dropFragment, type Entry, isReload, readEntry, writeEntry } from "./entry";
import { resolve } from "./routes";

/** What was wrong with the link last followed. */
export const trouble = signal<{ text: string; tone: "warning" | "error" } | undefined>(undefined);

/** By an entry's key, what it last showed. A program that is not saved is kept nowhere else. */
const lastShown = new Map<string, Program>();
let entry: Entry = { key: "", id: "" };
/** The text that the fragment stands for, if there is one. */
let addressed: Workspace | undefined;
/** The value of `opened` that belongs to the entry. A later one is the user's doing. */
let opening = 0;
/** Not so while the entry's link is loading, or if it was refused. */
let isShowingEntry = false;
let isTravelling = false;

/** Call it once at the start, with some program open. `recalled` says that the tab held it. */
export async function followAddress(recalled: boolean): Promise<void> {
  const known = readEntry();
  const stays = recalled && known !== undefined && isReload();
  adopt({ key: known?.key ?? newId(), id: "" });
  if (stays) showStudy(known?.study);
  if (isLink(location.hash)) await followLink(stays);
  else settle();
  effect(() => {
    void [workspace.value, current.value, opened.value, study.value];
    if (!isTravelling) untracked(followUser);
  });
  addEventListener("popstate", arrive);
}

/** After Back, Forward, or a new fragment in the address bar. */
function arrive(): void {
  travel(save);
  remember();
  const known = readEntry();
  const linked = isLink(location.hash);
  adopt(known ?? { key: newId(), id: "" });
  if (known) travel(() => showStudy(known.study));
  const last = lastShown.get(entry.key);
  const saved = find(last?.id ?? entry.id);
  if (saved && !saved.deleted) settle(() => openProgram(saved.id));
  else if (last && !last.id) settle(() => openUnsaved(last.name, last.workspace, "as recorded"));
  else if (linked) void followLink(false);
  else settle();
}

/** A reload `stays` at the step that the user has moved to. */
async function followLink(stays: boolean): Promise<void> {
  const awaited = entry;
  const found: Destination | Error = await resolve(location.hash).catch((error: Error) => error);
  if (entry !== awaited) return;
  if (found instanceof Error) {
    const text =
      found instanceof LinkFault
        ? found.message
        : "This link was not opened, as part of the page did not load. Check your connection and reload.";
    trouble.value = { text: `${text} Your own work is untouched.`, tone: "error" };
    return;
  }
  const beside = found.study;
  if (beside && !stays) travel(() => showStudy({ ...study.peek(), ...beside }));
  if (found.keep) {
    // The saved program takes the link's place, unless the link has more than could be read.
    if (!found.warning) dropFragment();
    settle(() => openAndKeep(found.name, found.workspace));
  } else if (stays && !current.peek().id && sameText(found.workspace, workspace.peek())) settle();
  else settle(() => openUnsaved(found.name, found.workspace, found.at));
  if (found.warning) {
    trouble.value = { text: found.warning, tone: "warning" };
    // Without an entry a reload reads the link afresh, perhaps with a release that knows all of it.
    writeEntry(undefined);
  }
}

function followUser(): void {
  const [now, { id }] = [workspace.peek(), current.peek()];
  if (opened.peek() !== opening) {
    push(id ? "" : exampleFragment(now));
  } else if (addressed && (!sameText(addressed, now) || (isShowingEntry && id !== entry.id))) {
    // The link stays behind as it was sent, one step Back.
    push("");
  } else if (isShowingEntry && (id !== entry.id || study.peek() !== entry.study)) {
    Object.assign(entry, { id, study: study.peek() });
    writeEntry(entry);
  }
  remember();
}

function push(fragment: string): void {
  adopt({ key: newId(), id: current.peek().id, study: study.peek() });
  addressed = fragment ? workspace.peek() : undefined;
  isShowingEntry = true;
  writeEntry(entry, fragment);
}

function adopt(next: Entry): void {
  entry = next;
  opening = opened.peek();
  addressed = isLink(location.hash) ? workspace.peek() : undefined;
  isShowingEntry = false;
  trouble.value = undefined;
}

/** Makes the entry stand for the open program, after `open` has changed which that is. */
function settle(open?: () => void): void {
  if (open) travel(open);
  adopt({ ...entry, id: current.peek().id, study: study.peek() });
  isShowingEntry = true;
  writeEntry(entry);
  remember();
}

function remember(): void {
  if (isShowingEntry) lastShown.set(entry.key, { ...current.peek(), workspace: workspace.peek() });
}

/** Changes the program without that being taken for the user's doing. */
function travel(change: () => void): void {
  isTravelling = true;
  try {
    change();
  } finally {
    isTravelling = false;
  }
}
