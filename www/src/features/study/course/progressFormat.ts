// The stored form of a student's progress, as docs/formats.md describes it. Every release reads
// all earlier ones.

import * as v from "valibot";
import { checksum } from "../../share/pack";
import { type Standing, UNTOUCHED } from "./standing";

const FORMAT = 2;
/** The latest time that a `Date` can hold. */
const LAST_DATE = 8.64e15;

/** Format 1 stored the starter as the answer to a challenge merely begun. These are their CRC-32s. */
const STARTERS_OF_FORMAT_1 = `
  db7bde78 aa17eb11 21e52c7d 56bc556d c4d7ff5b 576fe11b 739a18a8 8e1a5ead abae7e40
  5df92271 0dab81bb 13f2ec7e fa9cdc65 729f009e 4d525341 20d807da 415fc059
`.match(/\S+/g);

const STANDING_1 = v.object({
  passed: v.boolean(),
  hints: v.pipe(v.number(), v.integer(), v.minValue(0)),
  answer: v.string(),
});

const STANDING_2 = v.object({
  ...STANDING_1.entries,
  passing: v.string(),
  others: v.array(v.string()),
  file: v.string(),
  listed: v.optional(v.pipe(v.number(), v.minValue(0), v.maxValue(LAST_DATE))),
});

const RECORD = v.variant("format", [
  v.object({
    macrolab: v.literal("progress"),
    format: v.literal(1),
    lessons: v.record(v.string(), v.pipe(STANDING_1, v.transform(fromFormat1))),
  }),
  v.object({
    macrolab: v.literal("progress"),
    format: v.literal(2),
    lessons: v.record(v.string(), STANDING_2),
  }),
]);

const NEWER = v.object({
  macrolab: v.literal("progress"),
  format: v.pipe(v.number(), v.gtValue(FORMAT)),
});

/** By a lesson's key. */
export type Progress = ReadonlyMap<string, Standing>;

export function encodeProgress(progress: Progress): string {
  const lessons = Object.fromEntries(progress);
  return JSON.stringify({ macrolab: "progress", format: FORMAT, lessons }, null, 2);
}

export function decodeProgress(text: string): Progress | "newer" | "damaged" {
  try {
    const data: unknown = JSON.parse(text);
    if (v.is(NEWER, data)) return "newer";
    return new Map<string, Standing>(Object.entries(v.parse(RECORD, data).lessons));
  } catch {
    return "damaged";
  }
}

/** It does not say which answer passed: the one that it holds may have been edited since. */
function fromFormat1(old: v.InferOutput<typeof STANDING_1>): Standing {
  const isStarter = STARTERS_OF_FORMAT_1?.includes(checksum(new TextEncoder().encode(old.answer)));
  return { ...UNTOUCHED, ...old, answer: isStarter ? "" : old.answer };
}
