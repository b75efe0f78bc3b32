// `localStorage` holds about five million characters in all. So a long text goes to the database,
// under a key that is never used again, and the program's record holds only that key.

import { delMany, getMany, keys, setMany } from "idb-keyval";
import { isOutOfRoom, table } from "../../platform/database";
import { newId } from "../../platform/id";
import { forgetAllVersions } from "./versions";

const LONG_CHARACTERS = 250_000;
/** A younger text that no record uses may be one that another tab is about to use. */
const STRAY_MILLISECONDS = 24 * 60 * 60 * 1000;

const texts = table("texts");

/** By key. One that the database could not give is `undefined`. */
export type LongTexts = ReadonlyMap<string, string | undefined>;

export function longTextsIn(value: unknown): string[] {
  if (typeof value === "string") return value.length >= LONG_CHARACTERS ? [value] : [];
  if (typeof value !== "object" || value === null) return [];
  return Object.values(value).flatMap(longTextsIn);
}

/** Gives none if the database refuses. */
export async function putTexts(long: readonly string[]): Promise<LongTexts> {
  const entries = long.map((text): [string, string] => [`${Date.now()}.${newId()}`, text]);
  try {
    await setMany(entries, texts).catch(async (error: unknown) => {
      if (!isOutOfRoom(error)) throw error;
      // The present text comes before all earlier ones.
      await forgetAllVersions();
      await setMany(entries, texts);
    });
    return new Map(entries);
  } catch {
    return new Map();
  }
}

export async function getTexts(wanted: string[]): Promise<LongTexts> {
  const found = await getMany<string | undefined>(wanted, texts).catch(() => []);
  return new Map(wanted.map((key, index) => [key, found[index]]));
}

/** Removes those of these texts that are not in use, and any that a closed tab left behind. */
export async function dropTexts(
  spare: readonly string[],
  isUsed: (key: string) => boolean,
): Promise<void> {
  const isStray = (key: string): boolean =>
    Number.parseInt(key, 10) < Date.now() - STRAY_MILLISECONDS;
  try {
    const all = await keys<string>(texts);
    const unused = all.filter((key) => (spare.includes(key) || isStray(key)) && !isUsed(key));
    await delMany(unused, texts);
  } catch {
    // They go as strays another day.
  }
}
