// What the user does with programs. Whatever is opened, the program that was open is saved first.

import { batch } from "@preact/signals";
import { open } from "../session/session";
import { BLANK, update, type Workspace, workspace } from "../workspace/workspace";
import { sameText, UNTITLED } from "./changes";
import { isProgram, type Program } from "./format";
import {
  current,
  dequeue,
  enqueue,
  find,
  fresh,
  nameFor,
  news,
  programs,
  removal,
  save,
  saveOnLeaving,
  UNSAVED,
  waiting,
} from "./saver";
import { read, remove, write } from "./shelf";
import { forgetVersions, keepVersion } from "./versions";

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

/** Opens work that is saved nowhere yet. Opening the same work again finds the same program. */
export function openAndKeep(name: string, work: Workspace): void {
  saveOnLeaving();
  const same = programs
    .peek()
    .find(
      (each) =>
        !each.deleted && each.workspace.note === work.note && sameText(each.workspace, work),
    );
  if (same) openProgram(same.id);
  else openCopy(name, work);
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
  if (removal.peek()) bringBackOpen();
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

/** Takes back what another tab has done in deleting or erasing the open program. */
export function bringBackOpen(): void {
  const program = current.peek();
  if (find(program.id)) restoreProgram(program.id);
  else {
    enqueue({ ...program, deleted: false, name: nameFor(program.name, program.id) });
    save();
  }
}

/** The present text becomes a version first. If it cannot, the earlier one opens as a copy. */
export async function restoreVersion({ workspace: earlier }: Program): Promise<void> {
  save();
  const present = current.peek();
  const isKept = await keepVersion(present);
  const isStillOpen =
    current.peek().id === present.id && sameText(workspace.peek(), present.workspace);
  if (!isKept || !isStillOpen) return openCopy(present.name, earlier);
  // Breakpoints name lines, so they go with their text.
  const { source, objectFiles, breakpoints, conditions, instructionBreakpoints } = earlier;
  update({ source, objectFiles, breakpoints, conditions, instructionBreakpoints });
  save();
}

/** There is no way back from this. */
export function eraseProgram(id: string): void {
  dequeue(id);
  remove(id);
  void forgetVersions(id);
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
