// What counts as a change to a program, and what a new one is called.

import { BLANK, valuesAndKeys, type Workspace } from "../workspace/workspace";

export const UNTITLED = "Untitled";

/** These only say how a program is being looked at. */
const VIEWING: readonly (keyof Workspace)[] = [
  "view",
  "step",
  "stride",
  "variants",
  "depth",
  "book",
  "fromZero",
  "executed",
  "waitingIn",
  "runUnit",
  "gait",
  "openDevice",
];

const SETTINGS = (Object.keys(BLANK) as (keyof Workspace)[]).filter(
  (key) => key !== "source" && key !== "runChanges" && !VIEWING.includes(key),
);

/** The editor rewrites line ends, which is no change of the user's. */
const plain = (source: string): string => source.replace(/\r\n?/g, "\n");
const linesOf = (source: string): string[] => plain(source).split("\n");
const same = (a: unknown, b: unknown): boolean =>
  a === b || JSON.stringify(a) === JSON.stringify(b);

export function sameText(a: Workspace, b: Workspace): boolean {
  const sameSource = a.source === b.source || plain(a.source) === plain(b.source);
  return sameSource && same(a.objectFiles, b.objectFiles);
}

export function sameWork(a: Workspace, b: Workspace): boolean {
  // Merely showing Run notes the latencies among the run's changes. They count as a setting.
  const sameRun = same(valuesAndKeys(a.runChanges), valuesAndKeys(b.runChanges));
  return sameText(a, b) && sameRun && SETTINGS.every((key) => same(a[key], b[key]));
}

/** A program pasted over an example does not take the example's name. */
export function nameOnceChanged(name: string, before: string, after: string): string {
  if (before === "") return name;
  const now = new Set(linesOf(after));
  const old = linesOf(before).filter((line) => line.trim() !== "");
  const kept = old.filter((line) => now.has(line));
  return kept.length * 2 >= old.length ? `${name} (edited)` : UNTITLED;
}

/** A name without the number that tells it from its namesakes. */
export function stemOf(name: string): string {
  return name.replace(/ \(\d+\)$/, "");
}

export function freeName(wanted: string, taken: readonly string[]): string {
  const name = wanted.trim() || UNTITLED;
  const stem = stemOf(name);
  let candidate = name;
  for (let number = 2; taken.includes(candidate); number += 1) candidate = `${stem} (${number})`;
  return candidate;
}
