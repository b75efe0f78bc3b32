// Moves this tab's changes to the shelf. A change waits here until the browser accepts it, and is
// written only over the revision that it started from.

import { batch, computed, signal } from "@preact/signals";
import { BLANK, workspace } from "../state/workspace";
import { freeName, nameOnceChanged, sameText, sameWork, UNTITLED } from "./changes";
import { encodeTab, isProgram, type Program } from "./format";
import { attempt, newId, type Refusal, read, shelf, write } from "./shelf";

export const TAB_KEY = "macrolab.open";

export const UNSAVED: Program = {
  id: "",
  name: UNTITLED,
  revision: 0,
  changed: 0,
  deleted: false,
  workspace: BLANK,
};

/** The open program, as it stood at the last save. */
export const current = signal(UNSAVED);
export const waiting = signal<readonly Program[]>([]);
/** Why changes are waiting. */
export const refusal = signal<Refusal | undefined>(undefined);
/** The latest thing done to a program that the user should hear of. */
export const news = signal<{ kind: "copied" | "deleted"; program: Program } | undefined>(undefined);

/** With the deleted ones, and the last changed first. */
export const programs = computed(() => {
  const stored = [...shelf.value.values()].filter(isProgram);
  const byId = new Map([...stored, ...waiting.value].map((program) => [program.id, program]));
  return [...byId.values()].sort((a, b) => b.changed - a.changed);
});

/** Another tab's later version of the open program. */
export const overtakenBy = computed(() => {
  const stored = find(current.value.id);
  return stored && stored.revision > current.value.revision ? stored : undefined;
});

/** All that this tab needs to go on after a reload. */
export const tabRecord = computed(() =>
  encodeTab({ open: current.value, waiting: [...waiting.value] }),
);

export function find(id: string): Program | undefined {
  return programs.value.find((program) => program.id === id);
}

export function nameFor(wanted: string, id: string): string {
  const others = programs.peek().filter((other) => other.id !== id && !other.deleted);
  return freeName(
    wanted,
    others.map(({ name }) => name),
  );
}

export function enqueue(program: Program): void {
  waiting.value = [...waiting.peek().filter(({ id }) => id !== program.id), program];
}

export function save(): void {
  batch(() => {
    collectChanges();
    const refusals = waiting.peek().map(store);
    refusal.value = refusals.find(Boolean);
  });
  if (attempt(() => sessionStorage.setItem(TAB_KEY, tabRecord.peek()))) {
    // An older record would bring back older text at a reload.
    if (!refusal.peek()) attempt(() => sessionStorage.removeItem(TAB_KEY));
  }
}

/** Also records the step and the view, which are not worth waking other tabs for at each move. */
export function saveOnLeaving(): void {
  save();
  const open = current.peek();
  const stored = read(open.id);
  if (stored && isProgram(stored) && sameWork(stored.workspace, open.workspace)) {
    write({ ...stored, workspace: open.workspace });
  }
}

function collectChanges(): void {
  const [old, now] = [current.peek(), workspace.peek()];
  let open = { ...old, workspace: now };
  if (old.id) {
    const stored = read(old.id);
    const known = stored && isProgram(stored) ? stored : undefined;
    const { name } = find(old.id) ?? old;
    open = { ...open, name };
    // Two tabs that write at the same instant both succeed, and the loser finds out here.
    const overwritten = known && known.revision <= old.revision && !sameWork(known.workspace, now);
    const isWaiting = waiting.peek().some(({ id }) => id === old.id);
    const changed = !sameWork(old.workspace, now);
    if (overwritten && !isWaiting && !sameWork(known.workspace, old.workspace)) {
      open = copyOf(open);
      enqueue(open);
    } else if (changed) {
      open = { ...open, changed: timeOfChange() };
      enqueue(open);
    } else if (!isWaiting && (!known || known.deleted)) {
      // It was deleted in another tab, and is now like an example: a change saves it anew.
      open = { ...UNSAVED, name, workspace: now };
    }
  } else if (!sameText(old.workspace, now)) {
    open = fresh(nameOnceChanged(old.name, old.workspace.source, now.source), open);
    enqueue(open);
  }
  current.value = open;
}

function store(program: Program): Refusal | undefined {
  const stored = read(program.id);
  const clashes = stored && !(isProgram(stored) && stored.revision === program.revision);
  const placed = clashes ? copyOf(program) : program;
  const next = { ...placed, revision: placed.revision + 1 };
  const refused = write(next);
  waiting.value = waiting.peek().filter(({ id }) => id !== program.id);
  if (refused) enqueue(placed);
  if (current.peek().id === program.id) {
    current.value = { ...(refused ? placed : next), workspace: current.peek().workspace };
  }
  return refused;
}

function copyOf(program: Program): Program {
  const copy = fresh(program.name, program);
  news.value = { kind: "copied", program: copy };
  return copy;
}

/** A program with a new id and a name that no other has. */
export function fresh(name: string, { workspace }: Pick<Program, "workspace">): Program {
  const id = newId();
  return { ...UNSAVED, id, name: nameFor(name, id), changed: timeOfChange(), workspace };
}

/** Later than every earlier change, since programs are listed in this order. */
function timeOfChange(): number {
  return Math.max(Date.now(), (programs.peek()[0]?.changed ?? 0) + 1);
}
