// A student's progress, in the storage that all tabs share.

import { type ReadonlySignal, signal } from "@preact/signals";
import { attempt } from "../../../platform/storage";
import { describeMerge, merge } from "./merge";
import { decodeProgress, encodeProgress, type Progress } from "./progressFormat";
import { type Standing, UNTOUCHED } from "./standing";

const KEY = "macrolab.progress";

const known = signal<Progress>(new Map());
const refusal = signal<"full" | "blocked" | "newer" | "damaged" | undefined>(undefined);
/** The stored text that `known` already takes in. */
const lastSeen = signal("");

export const progress: ReadonlySignal<Progress> = known;
/** Why progress is kept only until the tab is closed. */
export const notSaving: ReadonlySignal<typeof refusal.value> = refusal;

export function standingIn(key: string): Standing {
  return known.value.get(key) ?? UNTOUCHED;
}

export function record(key: string, change: Partial<Standing>): void {
  revise(key, (old) => ({ ...old, ...change }));
}

/** The change starts from what is stored now, which another tab may just have written. */
export function revise(key: string, change: (old: Standing) => Standing): void {
  amend((old) => new Map(old).set(key, change(old.get(key) ?? UNTOUCHED)));
}

/** All of it, as the JSON of an exported file. */
export function progressAsText(): string {
  readAfresh();
  return encodeProgress(known.peek());
}

/** Adds what `progressAsText` gave, and says in whole sentences what came of it. A fault changes nothing. */
export function mergeProgress(text: string): { fault: "newer" | "damaged" } | { report: string } {
  const theirs = decodeProgress(text);
  if (typeof theirs === "string") return { fault: theirs };
  let report = "";
  amend((own) => {
    const result = merge(own, theirs);
    report = describeMerge(result);
    return result.all;
  });
  if (refusal.peek()) report += " Progress is not being saved, so keep the file.";
  return { report };
}

/** What cannot be read is never written over. */
function amend(change: (old: Progress) => Progress): void {
  const unreadable = readAfresh();
  const next = change(known.peek());
  known.value = next;
  const text = encodeProgress(next);
  refusal.value = unreadable ?? attempt(() => localStorage.setItem(KEY, text));
  if (!refusal.peek()) lastSeen.value = text;
}

function readAfresh(): "newer" | "damaged" | undefined {
  let text: string | null = null;
  attempt(() => {
    text = localStorage.getItem(KEY);
  });
  if (text === null || text === lastSeen.peek()) return undefined;
  const stored = decodeProgress(text);
  if (typeof stored === "string") return stored;
  lastSeen.value = text;
  // After a refusal this tab knows more than the storage does.
  known.value = refusal.peek() ? merge(known.peek(), stored).all : stored;
  return undefined;
}

refusal.value = readAfresh();
addEventListener("storage", ({ key }) => key === KEY && readAfresh());
