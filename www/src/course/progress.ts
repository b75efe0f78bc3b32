// A student's progress, in the storage that all tabs share.

import { type ReadonlySignal, signal } from "@preact/signals";
import { attempt } from "../saved/shelf";
import {
  decodeProgress,
  encodeProgress,
  merged,
  type Progress,
  type Standing,
  UNTOUCHED,
} from "./progressFormat";

const KEY = "macrolab.progress";

const known = signal<Progress>(new Map());
const refusal = signal<"full" | "blocked" | "newer" | "damaged" | undefined>(undefined);

export const progress: ReadonlySignal<Progress> = known;
/** Why progress is kept only until the tab is closed. */
export const notSaving: ReadonlySignal<typeof refusal.value> = refusal;

export function standingIn(key: string): Standing {
  return known.value.get(key) ?? UNTOUCHED;
}

export function record(key: string, change: Partial<Standing>): void {
  amend((old) => new Map(old).set(key, { ...(old.get(key) ?? UNTOUCHED), ...change }));
}

export function addProgress(imported: Progress): void {
  amend((old) => merged(old, imported));
}

/** What cannot be read is never written over. */
function amend(change: (old: Progress) => Progress): void {
  const unreadable = readAfresh();
  const next = change(known.peek());
  known.value = next;
  refusal.value = unreadable ?? attempt(() => localStorage.setItem(KEY, encodeProgress(next)));
}

function readAfresh(): "newer" | "damaged" | undefined {
  let text: string | null = null;
  attempt(() => {
    text = localStorage.getItem(KEY);
  });
  if (text === null) return undefined;
  const stored = decodeProgress(text);
  if (typeof stored === "string") return stored;
  // After a refusal this tab knows more than the storage does.
  known.value = refusal.peek() ? merged(known.peek(), stored) : stored;
  return undefined;
}

refusal.value = readAfresh();
addEventListener("storage", ({ key }) => key === KEY && readAfresh());
