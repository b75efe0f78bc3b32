import { expect, test } from "vitest";
import { describeMerge, type Merge, merge } from "./merge";
import { answersOf, pass, replaceAnswer, type Standing, UNTOUCHED } from "./standing";

const draft = (answer: string): Standing => ({ ...UNTOUCHED, answer });
const passed = (answer: string): Standing => pass(draft(answer), answer);
const mergeOne = (own: Standing, theirs: Standing): Merge =>
  merge(new Map([["a", own]]), new Map([["a", theirs]]));

const STANDINGS = [
  UNTOUCHED,
  { ...draft("one"), hints: 2 },
  draft("two"),
  passed("one"),
  passed("three"),
  { ...passed("four"), answer: "edited" },
  replaceAnswer(draft("given up"), ""),
];

test("no merge loses an answer, a pass or a hint, and a second one adds nothing", () => {
  for (const own of STANDINGS) {
    for (const theirs of STANDINGS) {
      const both = mergeOne(own, theirs).all.get("a") ?? UNTOUCHED;
      expect(new Set(answersOf(both))).toEqual(new Set([own, theirs].flatMap(answersOf)));
      expect(both.passed).toBe(own.passed || theirs.passed);
      expect(both.hints).toBe(Math.max(own.hints, theirs.hints));
      expect(mergeOne(both, theirs)).toEqual({
        all: new Map([["a", both]]),
        added: 0,
        differing: 0,
      });
    }
  }
});

test.each([
  [UNTOUCHED, draft("theirs"), "theirs", /^Added your progress in 1 lesson\.$/],
  [draft("mine"), UNTOUCHED, "mine", /^There was no progress/],
  [draft("mine"), draft("theirs"), "mine", /In 1 challenge the answers differ/],
  [draft("mine"), passed("theirs"), "theirs", /In 1 challenge the answers differ/],
  [passed("mine"), passed("theirs"), "mine", /In 1 challenge the answers differ/],
])(
  "merge %# chooses the answer to go on with, and says what it did",
  (own, theirs, answer, told) => {
    const result = mergeOne(own, theirs);
    expect(result.all.get("a")?.answer).toBe(answer);
    expect(describeMerge(result)).toMatch(told);
  },
);
