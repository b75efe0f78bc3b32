// Adds the progress of another browser to this one's.

import { counted } from "../../../ui/words";
import type { Progress } from "./progressFormat";
import { answersOf, combine, UNTOUCHED } from "./standing";

export interface Merge {
  all: Progress;
  /** In how many lessons something was added. */
  added: number;
  /** In how many of those the two had different answers. */
  differing: number;
}

export function merge(own: Progress, theirs: Progress): Merge {
  const all = new Map(own);
  let [added, differing] = [0, 0];
  for (const [key, other] of theirs) {
    const before = own.get(key) ?? UNTOUCHED;
    const after = combine(before, other);
    all.set(key, after);
    const had = answersOf(before).length;
    const hasNewAnswer = answersOf(after).length > had;
    const facts = ["passed", "hints", "file"] as const;
    if (hasNewAnswer || facts.some((fact) => after[fact] !== before[fact])) added += 1;
    if (hasNewAnswer && had > 0) differing += 1;
  }
  return { all, added, differing };
}

export function describeMerge({ added, differing }: Merge): string {
  if (added === 0) return "There was no progress that this browser did not have.";
  const sentence = `Added your progress in ${counted(added, "lesson")}.`;
  if (differing === 0) return sentence;
  return `${sentence} In ${counted(differing, "challenge")} the answers differ, and all are kept: see “Other answers” there.`;
}
