// The stored form of a student's progress, as docs/formats.md describes it. Every release reads
// all earlier ones.

import * as v from "valibot";

const FORMAT = 1;

const STANDING = v.object({
  passed: v.boolean(),
  /** How many have been shown. */
  hints: v.pipe(v.number(), v.integer(), v.minValue(0)),
  /** As last typed. Empty if the challenge has not been touched. */
  answer: v.string(),
});

const RECORD = v.object({
  macrolab: v.literal("progress"),
  format: v.literal(FORMAT),
  lessons: v.record(v.string(), STANDING),
});

const NEWER = v.object({
  macrolab: v.literal("progress"),
  format: v.pipe(v.number(), v.gtValue(FORMAT)),
});

export type Standing = v.InferOutput<typeof STANDING>;
/** By a lesson's key. */
export type Progress = ReadonlyMap<string, Standing>;

export const UNTOUCHED: Standing = { passed: false, hints: 0, answer: "" };

export function encodeProgress(progress: Progress): string {
  const lessons = Object.fromEntries(progress);
  return JSON.stringify({ macrolab: "progress", format: FORMAT, lessons }, null, 2);
}

export function decodeProgress(text: string): Progress | "newer" | "damaged" {
  try {
    const data: unknown = JSON.parse(text);
    return v.is(NEWER, data) ? "newer" : new Map(Object.entries(v.parse(RECORD, data).lessons));
  } catch {
    return "damaged";
  }
}

/** Takes nothing back: a pass stays, and so does one's own answer unless only theirs passed. */
export function merged(own: Progress, theirs: Progress): Progress {
  const all = new Map(own);
  for (const [key, other] of theirs) {
    const { passed, hints, answer } = own.get(key) ?? UNTOUCHED;
    all.set(key, {
      passed: passed || other.passed,
      hints: Math.max(hints, other.hints),
      answer: other.passed && !passed ? other.answer : answer || other.answer,
    });
  }
  return all;
}
