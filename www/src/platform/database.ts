// IndexedDB, for what is too large for `localStorage`. It opens at its first use.

import { createStore, type UseStore } from "idb-keyval";
import { embedded } from "./options";

/** A table of its own. Each use fails where storage is blocked, and in an embedded page. */
export function table(name: string): UseStore {
  if (embedded) return () => Promise.reject(new Error("An embedded page stores nothing."));
  const store = createStore(`macrolab.${name}`, name);
  // Where the browser blocks the database, even naming it throws.
  return async (mode, use) => store(mode, use);
}

export function isOutOfRoom(error: unknown): boolean {
  return error instanceof DOMException && error.name === "QuotaExceededError";
}
