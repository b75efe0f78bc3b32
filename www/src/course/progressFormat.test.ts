import { expect, test } from "vitest";
import { decodeProgress, encodeProgress, merged } from "./progressFormat";
import sample from "./samples/progress-1.txt?raw";

const SAMPLE = new Map([
  ["three-tables", { passed: true, hints: 1, answer: "MINUS MACRO &L,&R,&D\n MEND\n" }],
  ["own-0badc0de", { passed: false, hints: 2, answer: "" }],
]);

test("format 1 opens whole, and is what is written", () => {
  expect(decodeProgress(sample)).toEqual(SAMPLE);
  expect(JSON.parse(encodeProgress(SAMPLE))).toEqual(JSON.parse(sample));
});

test.each([
  [sample.replace('"format": 1', '"format": 2'), "newer"],
  [sample.replace('"hints": 1', '"hints": -1'), "damaged"],
  [sample.slice(0, -20), "damaged"],
  ['{"format": 2}', "damaged"],
  ["null", "damaged"],
])("record %# is refused", (text, fault) => {
  expect(decodeProgress(text)).toBe(fault);
});

test("a merge keeps every pass, and the answer that passed", () => {
  const standing = (passed: boolean, hints: number, answer: string) => ({ passed, hints, answer });
  const own = {
    a: standing(true, 0, "mine"),
    b: standing(false, 2, "mine"),
    c: standing(false, 0, "mine"),
  };
  const theirs = {
    a: standing(false, 1, "x"),
    b: standing(true, 0, "y"),
    d: standing(false, 0, "z"),
  };
  const all = merged(new Map(Object.entries(own)), new Map(Object.entries(theirs)));
  expect(Object.fromEntries(all)).toEqual({
    a: standing(true, 1, "mine"),
    b: standing(true, 2, "y"),
    c: own.c,
    d: theirs.d,
  });
});
