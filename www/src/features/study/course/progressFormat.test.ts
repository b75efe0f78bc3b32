import { expect, test } from "vitest";
import { decodeProgress, encodeProgress } from "./progressFormat";
import first from "./samples/progress-1.txt?raw";
import second from "./samples/progress-2.txt?raw";
import { UNTOUCHED } from "./standing";

test("format 1 opens whole", () => {
  const answer = "MINUS MACRO &L,&R,&D\n MEND\n";
  expect(decodeProgress(first)).toEqual(
    new Map([
      ["three-tables", { ...UNTOUCHED, passed: true, hints: 1, answer }],
      ["own-0badc0de", { ...UNTOUCHED, hints: 2 }],
    ]),
  );
});

test("format 2 opens whole, and is what is written", () => {
  const answers = { answer: "edited\n", passing: "right\n", others: ["first try\n"] };
  const progress = new Map([
    ["three-tables", { ...UNTOUCHED, passed: true, hints: 1, ...answers }],
    ["own-0badc0de", { ...UNTOUCHED, file: "---\ntitle: Homework\n---\n" }],
  ]);
  expect(decodeProgress(second)).toEqual(progress);
  expect(JSON.parse(encodeProgress(progress))).toEqual(JSON.parse(second));
});

test("the time at which a lesson was listed is kept", () => {
  const progress = new Map([["own-0badc0de", { ...UNTOUCHED, file: "text", listed: 1e12 }]]);
  expect(decodeProgress(encodeProgress(progress))).toEqual(progress);
});

test("a starter that format 1 stored is no answer", () => {
  const answer =
    "MACRO STAIRS (FIRST)\n  B FIRST\n  B FIRST * 2\n  B FIRST * 3\nENDMAC\nSTAIRS (1 + 2)\n";
  const lessons = { jones: { passed: false, hints: 0, answer } };
  const text = JSON.stringify({ macrolab: "progress", format: 1, lessons });
  expect(decodeProgress(text)).toEqual(new Map([["jones", UNTOUCHED]]));
});

test.each([
  [second.replace('"format": 2', '"format": 3'), "newer"],
  [second.replace('["first try\\n"]', "[1]"), "damaged"],
  [first.replace('"hints": 1', '"hints": -1'), "damaged"],
  [first.slice(0, -20), "damaged"],
  ['{"format": 3}', "damaged"],
  ["null", "damaged"],
])("record %# is refused", (text, fault) => {
  expect(decodeProgress(text)).toBe(fault);
});
