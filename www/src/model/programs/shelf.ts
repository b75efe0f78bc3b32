// The programs in the browser's storage, which all tabs share. Each has a key of its own, so that
// saving one cannot touch another.

import { signal } from "@preact/signals";
import { attempt, type Refusal } from "../../platform/storage";
import { decodeProgram, encodeProgram, type Program, type Unreadable } from "./format";
import { dropTexts, getTexts, type LongTexts, longTextsIn } from "./longTexts";

const PREFIX = "macrolab.program.";

/** By id, as last read or written. */
export const shelf = signal<ReadonlyMap<string, Program | Unreadable>>(new Map());

/** By id, the long texts of the record as last read: those fetched, and the keys of the others. */
const longTexts = new Map<string, { fetched: LongTexts; wanted: string[] }>();

/** Ordinary programs are read at once, and those with long texts by the time that it ends. */
export async function readShelf(): Promise<void> {
  attempt(() => {
    for (const id of new Set([...storedIds(), ...shelf.peek().keys()])) read(id);
  });
  await Promise.all([...longTexts.keys()].map(fetchLongTexts));
}

/** Calls back after another tab has changed a program. */
export function watchShelf(changed: () => void): void {
  addEventListener("storage", ({ key }) => {
    if (key === null) void readShelf().then(changed);
    else if (key.startsWith(PREFIX)) {
      const id = key.slice(PREFIX.length);
      read(id);
      void fetchLongTexts(id).then(changed);
    }
  });
}

/** Reads afresh, as another tab may just have written. */
export function read(id: string): Program | Unreadable | undefined {
  attempt(() => {
    const text = localStorage.getItem(PREFIX + id);
    const next = new Map(shelf.peek());
    if (text === null) {
      next.delete(id);
      longTexts.delete(id);
    } else next.set(id, { ...decode(id, text), id });
    shelf.value = next;
  });
  return shelf.peek().get(id);
}

/** The long texts of a program that its record, as last read, does not have in the database. */
export function newLongTexts({ id, workspace }: Program): string[] {
  const stored = [...fetchedFor(id).values()];
  return longTextsIn(workspace).filter((text) => !stored.includes(text));
}

/**
 * Read the record just before. `added` are long texts that have been put in the database for it.
 * Any other new one is written into the record itself.
 */
export function write(program: Program, added: LongTexts = new Map()): Refusal | undefined {
  const { id } = program;
  const fetched = new Map([...fetchedFor(id), ...added]);
  longTexts.set(id, { fetched, wanted: [] });
  const refusal = writeText(id, encodeProgram(program, fetched));
  release([...fetched.keys()].filter((key) => !fetchedFor(id).has(key)));
  return refusal;
}

export function writeText(id: string, text: string): Refusal | undefined {
  const refusal = attempt(() => localStorage.setItem(PREFIX + id, text));
  read(id);
  return refusal;
}

export function remove(id: string): void {
  const keys = [...fetchedFor(id).keys()];
  attempt(() => localStorage.removeItem(PREFIX + id));
  read(id);
  release(keys);
}

/** Frees the room of these long texts, unless some record names them. */
export function release(keys: readonly string[]): void {
  const isUsed = (key: string): boolean =>
    storedIds().some((id) => localStorage.getItem(PREFIX + id)?.includes(key));
  if (keys.length > 0) void dropTexts(keys, isUsed);
}

function storedIds(): string[] {
  const keys = Object.keys(localStorage).filter((key) => key.startsWith(PREFIX));
  return keys.map((key) => key.slice(PREFIX.length));
}

function fetchedFor(id: string): LongTexts {
  return longTexts.get(id)?.fetched ?? new Map();
}

function decode(id: string, text: string): Program | Unreadable {
  const known = fetchedFor(id);
  const fetched = new Map<string, string | undefined>();
  const wanted: string[] = [];
  const record = decodeProgram(text, (key) => {
    if (known.has(key)) fetched.set(key, known.get(key));
    else wanted.push(key);
    return known.get(key);
  });
  longTexts.set(id, { fetched, wanted });
  return wanted.length > 0 ? { ...record, text, fault: "loading" } : record;
}

async function fetchLongTexts(id: string): Promise<void> {
  const wanted = longTexts.get(id)?.wanted ?? [];
  if (wanted.length === 0) return;
  const found = await getTexts(wanted);
  longTexts.set(id, { fetched: new Map([...fetchedFor(id), ...found]), wanted: [] });
  read(id);
  // Another tab may have written again meanwhile.
  await fetchLongTexts(id);
}
