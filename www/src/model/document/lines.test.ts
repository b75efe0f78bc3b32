import { ChangeSet, type ChangeSpec, Text } from "@codemirror/state";
import { expect, test } from "vitest";
import { followLines } from "./lines";

// The second line runs from offset 4 to 9.
const before = Text.of(["ONE", "  TWO", "END"]);

test.each<[string, ChangeSpec, number[] | undefined]>([
  ["a line is added above", { from: 0, insert: "NEW\n" }, [3]],
  ["a line is added below", { from: 9, insert: "\nNEW" }, [2]],
  ["Enter is pressed at its start", { from: 4, insert: "\n" }, [3]],
  ["Enter is pressed in its indentation", { from: 5, insert: "\n" }, [3]],
  ["the line above is removed", { from: 0, to: 4 }, [1]],
  ["it is joined to the line above", { from: 3, to: 4 }, [1]],
  ["its text is retyped", { from: 4, to: 9, insert: "OTHER" }, [2]],
  ["it is removed with the break after it", { from: 4, to: 10 }, undefined],
  ["it is removed with the break before it", { from: 3, to: 9 }, undefined],
  ["the whole text is replaced", { from: 0, to: 13, insert: "A\nB\nC" }, undefined],
])("a line is followed when %s", (_, edit, expected) => {
  const changes = ChangeSet.of(edit, before.length);
  expect(followLines([2], { changes, before, after: changes.apply(before) })).toEqual(expected);
});
