// The programs in the browser's storage, which all tabs share. Each has a key of its own, so that
// saving one cannot touch another.

import { signal } from "@preact/signals";
import { embedded } from "../embed/options";
import { decodeProgram, encodeProgram, type Program, type Unreadable } from "./format";

const PREFIX = "macrolab.program.";

export type Refusal = "full" | "blocked";

/** By id, as last read or written. */
export const shelf = signal<ReadonlyMap<string, Program | Unreadable>>(new Map());

export function newId(): string {
  // `randomUUID` is missing where a course serves the page over plain HTTP.
  const words = crypto.getRandomValues(new Uint32Array(2));
  return Array.from(words, (word) => word.toString(16).padStart(8, "0")).join("");
}

export function readShelf(): void {
  attempt(() => {
    const keys = Object.keys(localStorage).filter((key) => key.startsWith(PREFIX));
    const ids = keys.map((key) => key.slice(PREFIX.length));
    for (const id of new Set([...ids, ...shelf.peek().keys()])) read(id);
  });
}

/** Calls back after another tab has changed a program. */
export function watchShelf(changed: () => void): void {
  addEventListener("storage", ({ key }) => {
    if (key === null) readShelf();
    else if (key.startsWith(PREFIX)) read(key.slice(PREFIX.length));
    else return;
    changed();
  });
}

/** Reads afresh, as another tab may just have written. */
export function read(id: string): Program | Unreadable | undefined {
  attempt(() => {
    const text = localStorage.getItem(PREFIX + id);
    const next = new Map(shelf.peek());
    if (text === null) next.delete(id);
    else next.set(id, { ...decodeProgram(text), id });
    shelf.value = next;
  });
  return shelf.peek().get(id);
}

export function write(program: Program): Refusal | undefined {
  return writeText(program.id, encodeProgram(program));
}

export function writeText(id: string, text: string): Refusal | undefined {
  const refusal = attempt(() => localStorage.setItem(PREFIX + id, text));
  read(id);
  return refusal;
}

export function remove(id: string): void {
  attempt(() => localStorage.removeItem(PREFIX + id));
  read(id);
}

/** Even naming a storage throws where the browser blocks it. An embedded page is never let in. */
export function attempt(access: () => void): Refusal | undefined {
  if (embedded) return "blocked";
  try {
    access();
    return undefined;
  } catch (error) {
    const full = error instanceof DOMException && error.name === "QuotaExceededError";
    return full ? "full" : "blocked";
  }
}
