// Which states of a program are kept as earlier versions.

import type { Workspace } from "../workspace/workspace";
import { sameText } from "./changes";
import type { Program } from "./format";
import { keepVersion, lastKept } from "./versions";

/** About two lines. */
export const MANY_CHARACTERS = 40;
const EVERY_MILLISECONDS = 5 * 60 * 1000;

/** By id, the program as it was before a run of deletions, such as a held key makes. */
const beforeDeleting = new Map<string, Program>();

/** Call it at each saved change of a program's text. */
export function keepIfMilestone(before: Program, after: Workspace): void {
  const { id, workspace: old } = before;
  const fullest = beforeDeleting.get(id) ?? before;
  const { removed, added } = difference(old.source, after.source);
  const isDue = Date.now() - (lastKept(id)?.kept ?? 0) >= EVERY_MILLISECONDS;
  const losesFile = old.objectFiles.length > after.objectFiles.length;
  if (added === 0 && hasLostMuch(fullest.workspace.source, after.source)) keep(fullest);
  const isLarge = isDue || losesFile || removed >= MANY_CHARACTERS;
  if (isLarge) keep(before);
  if (added === 0 && (!isLarge || fullest === before)) beforeDeleting.set(id, fullest);
  else beforeDeleting.delete(id);
}

function keep(program: Program): void {
  const { id, workspace } = program;
  const last = lastKept(id);
  const isBlank = workspace.source.trim() === "" && workspace.objectFiles.length === 0;
  if (!isBlank && !(last && sameText(last.workspace, workspace))) void keepVersion(program);
}

function hasLostMuch(before: string, after: string): boolean {
  const isEmptied = after.trim() === "" && before.trim() !== "";
  return isEmptied || before.length - after.length >= MANY_CHARACTERS;
}

/** In characters, between the first place where two texts differ and the last. */
function difference(before: string, after: string): { removed: number; added: number } {
  const shorter = Math.min(before.length, after.length);
  let [start, end] = [0, 0];
  while (start < shorter && before[start] === after[start]) start += 1;
  while (start + end < shorter && before.at(-1 - end) === after.at(-1 - end)) end += 1;
  return { removed: before.length - start - end, added: after.length - start - end };
}
