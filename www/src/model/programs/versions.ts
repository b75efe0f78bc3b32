// Earlier versions of programs. They are in the database, where they take no room from the present
// ones in `localStorage`.

import { clear, delMany, getMany, keys, set } from "idb-keyval";
import { table } from "../../platform/database";
import type { Workspace } from "../workspace/workspace";
import { decodeProgram, encodeProgram, isProgram, type Program } from "./format";

export const MOST_VERSIONS = 50;
const MOST_CHARACTERS = 32_000_000;

const versions = table("versions");

/** It holds the size, so that room can be made without reading any version. */
export type VersionKey = [id: string, kept: number, characters: number];

/** By a program's id, the version that this tab kept last. */
const latest = new Map<string, { kept: number; workspace: Workspace }>();

/** Tells whether the browser took it. */
export async function keepVersion(program: Program): Promise<boolean> {
  const text = encodeProgram(program);
  // Two versions must not share a millisecond.
  const kept = Math.max(Date.now(), (lastKept(program.id)?.kept ?? 0) + 1);
  latest.set(program.id, { kept, workspace: program.workspace });
  const key: VersionKey = [program.id, kept, text.length];
  if (text.length > MOST_CHARACTERS) return false;
  try {
    await set(key, text, versions);
    const gone = surplus(await keys<VersionKey>(versions));
    await delMany(gone, versions);
    return !gone.some(([id, time]) => id === program.id && time === kept);
  } catch {
    return false;
  }
}

export function lastKept(id: string): { kept: number; workspace: Workspace } | undefined {
  return latest.get(id);
}

/** The latest first. Fails if the browser blocks the database. */
export async function versionsOf(id: string): Promise<Program[]> {
  const texts = await getMany<string | undefined>(await keysOf(id), versions);
  const records = texts.map((text) => decodeProgram(text ?? ""));
  return records.filter(isProgram).reverse();
}

export async function forgetVersions(id: string): Promise<void> {
  try {
    await delMany(await keysOf(id), versions);
  } catch {
    // A database that cannot be reached has been given none.
  }
}

export function forgetAllVersions(): Promise<void> {
  return clear(versions);
}

/**
 * The versions that are over the limits, given all of them with each program's oldest first. Room
 * is taken from the program that has most, so that a huge one does not push out the others.
 */
export function surplus(all: readonly VersionKey[]): VersionKey[] {
  const ids = new Set(all.map(([id]) => id));
  const lists = [...ids].map((wanted) => all.filter(([id]) => id === wanted));
  const gone = lists.flatMap((list) => list.splice(0, list.length - MOST_VERSIONS));
  const room = (list: VersionKey[]): number => list.reduce((sum, [, , size]) => sum + size, 0);
  while (room(lists.flat()) > MOST_CHARACTERS) {
    const largest = lists.reduce((a, b) => (room(b) > room(a) ? b : a));
    gone.push(...largest.splice(0, 1));
  }
  return gone;
}

async function keysOf(wanted: string): Promise<VersionKey[]> {
  return (await keys<VersionKey>(versions)).filter(([id]) => id === wanted);
}
