// Moves this tab's changes to the shelf. A change waits here until the browser accepts it, and is
// written only over the revision that it started from.

import { batch, computed, type ReadonlySignal, signal } from "@preact/signals";
import { newId } from "../../platform/id";
import type { Refusal } from "../../platform/storage";
import { BLANK, workspace } from "../workspace/workspace";
import { freeName, nameOnceChanged, sameText, sameWork, UNTITLED } from "./changes";
import { encodeTab, isProgram, type Program, type Unreadable } from "./format";
import { type LongTexts, putTexts } from "./longTexts";
import { keepIfMilestone } from "./milestones";
import { newLongTexts, read, release, shelf, write } from "./shelf";
import { tabOf, writeTab } from "./tab";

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
/** The latest thing done to a program that the user should hear of. */
export const news = signal<{ kind: "copied" | "deleted"; program: Program } | undefined>(undefined);

/** By id, the browser's answer to the last try. */
const answers = signal<ReadonlyMap<string, Refusal | undefined>>(new Map());
/** The ids of the waiting programs that fitted in the tab's record. */
const heldByTab = signal<readonly string[]>([]);
/** By id, the saves that wait for the database to take a long text. */
const underWay = new Map<string, Promise<void>>();
const accepted = signal(0);

/** Counts the changes of this tab that the browser has stored. */
export const timesSaved: ReadonlySignal<number> = accepted;

export interface Refused {
  program: Program;
  why: Refusal;
  survivesReload: boolean;
}

export const refused = computed(() =>
  waiting.value.flatMap((program): Refused[] => {
    const why = answers.value.get(program.id);
    return why ? [{ program, why, survivesReload: heldByTab.value.includes(program.id) }] : [];
  }),
);

/** Why some change is not saved. */
export const refusal = computed(() => refused.value.find(({ program }) => !program.deleted)?.why);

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

/** What has become of the open program elsewhere. It keeps its id, as it may be restored there. */
export const removal = computed((): "deleted" | "erased" | undefined => {
  const { id } = current.value;
  const listed = find(id);
  if (listed) return listed.deleted ? "deleted" : undefined;
  return id && !shelf.value.has(id) ? "erased" : undefined;
});

/** All that this tab needs to go on after a reload. */
export const tabRecord = computed(() => encodeTab(tabOf(current.value, waiting.value)));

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

export function dequeue(id: string): void {
  waiting.value = waiting.peek().filter((program) => program.id !== id);
}

/** A program with a new long text is stored a moment later, and all others at once. */
export function save(): void {
  batch(() => {
    collectChanges();
    for (const program of waiting.peek()) store(program);
    recordTab();
  });
}

/** Ends once every waiting program has been stored or refused. */
export async function saveFully(): Promise<void> {
  save();
  while (underWay.size > 0) await Promise.all(underWay.values());
}

/** Also records the step and the view, which are not worth waking other tabs for at each move. */
export function saveOnLeaving(): void {
  save();
  const open = current.peek();
  const stored = read(open.id);
  if (stored && isProgram(stored) && sameWork(stored.workspace, open.workspace)) {
    // With other line ends a long source would count as a new one.
    write({ ...stored, workspace: { ...open.workspace, source: stored.workspace.source } });
  }
}

function collectChanges(): void {
  const [old, now] = [current.peek(), workspace.peek()];
  const isEdited = !sameText(old.workspace, now);
  let open = { ...old, workspace: now };
  if (old.id) {
    const stored = read(old.id);
    const { name } = find(old.id) ?? old;
    open = { ...open, name };
    const isWaiting = waiting.peek().some(({ id }) => id === old.id);
    if (stored && !isWaiting && isOverwritten(old, stored)) {
      open = copyOf(open);
      enqueue(open);
    } else if (isEdited || !sameWork(old.workspace, now)) {
      const ownName = removal.peek() ? nameFor(name, old.id) : name;
      open = { ...open, name: ownName, deleted: false, changed: timeOfChange() };
      enqueue(open);
    }
  } else if (isEdited) {
    open = fresh(nameOnceChanged(old.name, old.workspace.source, now.source), open);
    enqueue(open);
  }
  if (isEdited) keepIfMilestone({ ...old, id: open.id, changed: old.changed || Date.now() }, now);
  current.value = open;
}

/** Two tabs that write at the same instant both succeed, and the loser finds out here. */
function isOverwritten(own: Program, stored: Program | Unreadable): boolean {
  // The winner has named a long text that this tab had just replaced.
  if (!isProgram(stored)) return stored.fault === "missing";
  const differs = [own.workspace, workspace.peek()].every((it) => !sameWork(stored.workspace, it));
  return stored.revision <= own.revision && differs;
}

/** The long texts that were `offered` to the database have been `added` to it, if it took them. */
function store(program: Program, offered: readonly string[] = [], added?: LongTexts): void {
  if (underWay.has(program.id)) return;
  const stored = read(program.id);
  const clashes = stored && !(isProgram(stored) && stored.revision === program.revision);
  const placed = clashes ? copyOf(program) : program;
  const long = newLongTexts(placed);
  const next = { ...placed, revision: placed.revision + 1 };
  let isStored = false;
  if (long.every((text) => offered.includes(text))) {
    const answer = write(next, added);
    answers.value = new Map(answers.peek()).set(placed.id, answer);
    isStored = answer === undefined;
  } else underWay.set(placed.id, storeLongTexts(placed.id, long));
  dequeue(program.id);
  if (isStored) accepted.value = accepted.peek() + 1;
  else enqueue(placed);
  if (current.peek().id === program.id) {
    current.value = { ...(isStored ? next : placed), workspace: current.peek().workspace };
  }
}

async function storeLongTexts(id: string, long: readonly string[]): Promise<void> {
  const added = await putTexts(long);
  underWay.delete(id);
  // It may have been changed again, or erased.
  const program = waiting.peek().find((each) => each.id === id);
  batch(() => {
    if (program) store(program, long, added);
    recordTab();
  });
  release([...added.keys()]);
}

function recordTab(): void {
  heldByTab.value = writeTab(tabOf(current.peek(), waiting.peek()));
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
