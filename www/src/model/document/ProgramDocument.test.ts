import { Transaction } from "@codemirror/state";
import { expect, test } from "vitest";
import type { Breakpoint } from "./breakpoints";
import { Documents } from "./Documents";
import { describeUndo } from "./describe";
import { ProgramDocument } from "./ProgramDocument";

// The lines start at offsets 0, 4, 8 and 14.
const TEXT = "ONE\nTWO\nTHREE\nFOUR";

const on = (line: number, condition = ""): Breakpoint => ({ lines: [line], condition });

function withBreakpoints(...all: Breakpoint[]): ProgramDocument {
  const document = new ProgramDocument(TEXT);
  document.setBreakpoints(all);
  return document;
}

function expectBreakpoints(document: ProgramDocument, ...all: Breakpoint[]): void {
  expect(new Set(document.breakpoints)).toEqual(new Set(all));
}

test("undo brings back a line's breakpoint and condition, and redo takes them again", () => {
  const inCall = { lines: [2, 4], twins: 1, condition: "X = 3" };
  const document = withBreakpoints(on(2, "A > 5"), on(3), inCall);
  document.edit({ from: 4, to: 8 });
  for (let round = 0; round < 2; round += 1) {
    expectBreakpoints(document, on(2));
    document.undo();
    expect(document.text).toBe(TEXT);
    expectBreakpoints(document, on(2, "A > 5"), on(3), inCall);
    document.redo();
  }
});

test("joined lines keep the first one's breakpoint, and undo gives each its own", () => {
  const document = withBreakpoints(on(1, "first"), on(2, "second"), on(9));
  document.edit({ from: 3, to: 4 });
  expectBreakpoints(document, on(1, "first"));
  document.undo();
  expectBreakpoints(document, on(1, "first"), on(2, "second"), on(9));
});

test("a breakpoint goes back to its own line when that is parted from the one above", () => {
  const document = withBreakpoints(on(2));
  document.edit({ from: 3, to: 4 });
  document.undo();
  expectBreakpoints(document, on(2));
});

test("keystrokes that are undone together bring back every breakpoint that they passed", () => {
  const all = [on(2, "two"), on(3, "three"), on(4, "four")];
  const document = withBreakpoints(...all);
  for (let to = 13; to > 3; to -= 1) {
    const annotations = Transaction.time.of(1);
    document.update({ changes: { from: to - 1, to }, userEvent: "delete.backward", annotations });
  }
  expectBreakpoints(document, on(2, "four"));
  document.undo();
  expect(document.text).toBe(TEXT);
  expectBreakpoints(document, ...all);
});

test("undo keeps what was done to the breakpoints after the edit", () => {
  const document = withBreakpoints(on(1), on(2), on(3, "old"));
  document.edit({ from: 4, to: 8 });
  document.setBreakpoints([on(2, "new"), on(3, "added")]);
  document.undo();
  expectBreakpoints(document, on(2), on(3, "new"), on(4, "added"));
  expect(document.canUndo).toBe(false);
});

test("another version is one step, and each has its own breakpoints", () => {
  const document = withBreakpoints(on(2, "present"));
  document.replace("A\r\nB\r\nC");
  document.setBreakpoints([on(3, "earlier")]);
  document.undo();
  expectBreakpoints(document, on(2, "present"));
  document.redo();
  expect(document.text).toBe("A\nB\nC");
  expectBreakpoints(document, on(3, "earlier"));
});

test("undoing any edits, also after redoing them, gives the first text and breakpoints", () => {
  let seed = 1;
  const below = (limit: number): number => {
    seed = (seed * 48_271) % 2_147_483_647;
    return seed % limit;
  };
  const all = [on(1), on(2, "two"), on(4, "four"), { lines: [2, 3], twins: 0, condition: "" }];
  for (let round = 0; round < 100; round += 1) {
    const document = withBreakpoints(...all);
    for (let edit = 0; edit < 8; edit += 1) {
      const from = below(document.text.length + 1);
      const to = Math.min(document.text.length, from + below(6));
      const changes = { from, to, insert: ["", "\n", "X", " \nY"][below(4)] ?? "" };
      // Edits that touch and come at the same time are joined.
      const annotations = Transaction.time.of(1000 * (1 + (edit >> 2)));
      document.update({ changes, annotations, userEvent: "input.type" });
    }
    for (const step of ["undo", "redo", "undo"] as const) while (document[step]());
    expect(document.text).toBe(TEXT);
    expectBreakpoints(document, ...all);
  }
});

test("lines are followed through later edits only", () => {
  const document = new ProgramDocument(TEXT);
  document.edit({ from: 0, insert: "NOUGHT\n" });
  const follow = document.followFromNow();
  document.edit({ from: 0, to: 11 });
  document.edit({ from: 0, insert: "\n" });
  expect([follow([3, 5]), follow([2, 5])]).toEqual([[2, 4], undefined]);
});

test.each([
  [{ from: 4, to: 14 }, "Undo put back 2 lines at line 2."],
  [{ from: 8, insert: "NEW\n" }, "Undo removed 1 line at line 3."],
  [{ from: 8, insert: "A\nB" }, "Undo removed 2 lines at line 3."],
  [{ from: 9, to: 11 }, "Undo changed line 3."],
  [{ from: 1, to: 9, insert: "X" }, "Undo changed lines 1 to 3."],
])("an undo says what it did to %j", (changes, expected) => {
  const document = new ProgramDocument(TEXT);
  document.edit(changes);
  const said: string[] = [];
  document.listen((transaction) => said.push(describeUndo(transaction)));
  document.undo();
  expect(said).toEqual([expected]);
});

/** An example that was edited to read "AB", and so was saved as `mine`. */
function afterEditing(): Documents {
  const documents = new Documents();
  documents.switchTo("", "A");
  documents.open.edit({ from: 1, insert: "B" });
  documents.rename("mine");
  return documents;
}

test("a program has its history again when it is opened again", () => {
  const documents = afterEditing();
  documents.switchTo("other", "C");
  documents.switchTo("mine", "AB");
  documents.open.undo();
  expect(documents.open.text).toBe("A");
});

test.each([
  ["a duplicate", "other", "AB"],
  ["an example with the same text", "", "AB"],
  ["the same program, changed in another tab", "mine", "ABC"],
])("the history does not pass to %s", (_, id, text) => {
  const documents = afterEditing();
  documents.switchTo(id, text);
  expect([documents.open.undo(), documents.open.text]).toEqual([false, text]);
});
