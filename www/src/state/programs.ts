// What the user does with programs. Whatever is opened, the program that was open is saved first.

import { batch } from "@preact/signals";
import { UNTITLED } from "../saved/changes";
import { isProgram, type Program } from "../saved/format";
import {
  current,
  enqueue,
  find,
  fresh,
  nameFor,
  news,
  programs,
  save,
  saveOnLeaving,
  UNSAVED,
  waiting,
} from "../saved/saver";
import { read, remove, write } from "../saved/shelf";
import { open } from "./session";
import { BLANK, type Workspace, workspace } from "./workspace";

type Start = Parameters<typeof open>[1];

/** Opens what a file holds as a saved program of its own. */
export function openAsNewProgram(name: string, content: Partial<Workspace>): void {
  openCopy(name, { ...BLANK, view: workspace.peek().view, ...content }, "opening step");
}

export function openCopy(name: string, copied: Workspace, at: Start = "as recorded"): void {
  saveOnLeaving();
  const program = fresh(name, { workspace: copied });
  enqueue(program);
  show(program, at);
  save();
}

/** Opens an example or a link, which becomes a saved program once its text is changed. */
export function openUnsaved(name: string, shown: Workspace, at: Start): void {
  saveOnLeaving();
  show({ ...UNSAVED, name, workspace: shown }, at);
}

export function openBlank(): void {
  openUnsaved(UNTITLED, BLANK, "as recorded");
}

export function openProgram(id: string): void {
  saveOnLeaving();
  read(id);
  const program = find(id);
  if (program) show(program, "as recorded");
}

/** Opens the program changed last, and tells whether there is one. */
export function openLatest(): boolean {
  const latest = programs.peek().find(({ deleted }) => !deleted);
  if (latest) show(latest, "as recorded");
  return latest !== undefined;
}

/** Replaces the open program without saving it. */
export function show(program: Program, at: Start): void {
  batch(() => {
    current.value = program;
    news.value = undefined;
    open(program.workspace, at);
  });
}

export function duplicate(): void {
  save();
  openCopy(current.peek().name, workspace.peek());
}

/** Naming an example saves it. */
export function renameOpen(name: string): void {
  save();
  const { id } = current.peek();
  if (id) amend(id, { name: nameFor(name, id) });
  else {
    current.value = fresh(name, current.peek());
    enqueue(current.peek());
    save();
  }
}

export function deleteProgram(id: string): void {
  saveOnLeaving();
  const wasOpen = id === current.peek().id;
  amend(id, { deleted: true });
  if (wasOpen && !openLatest()) show(UNSAVED, "as recorded");
  const program = find(id);
  news.value = program && { kind: "deleted", program };
}

export function restoreProgram(id: string): void {
  amend(id, { deleted: false, name: nameFor(find(id)?.name ?? "", id) });
  news.value = undefined;
}

/** There is no way back from this. */
export function eraseProgram(id: string): void {
  waiting.value = waiting.peek().filter((program) => program.id !== id);
  remove(id);
  news.value = undefined;
  save();
}

/** The revision stays, so a tab that has the program open can go on saving it. */
function amend(id: string, change: Partial<Pick<Program, "name" | "deleted">>): void {
  const held = waiting.peek().find((program) => program.id === id);
  const program = held ?? read(id);
  if (!program || !isProgram(program)) return;
  const next = { ...program, ...change };
  if (held || write(next)) enqueue(next);
  save();
}
