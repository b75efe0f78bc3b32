// Breakpoints move with their lines, and undo puts them back. Setting one is no step of the history.

import { invertedEffects } from "@codemirror/commands";
import { type Extension, StateEffect, StateField, type Transaction } from "@codemirror/state";
import { followLines } from "./lines";

export interface Breakpoint {
  /** Its line. One on an instruction also has the lines of the calls above it. */
  lines: readonly number[];
  /** Only on an instruction: how many earlier ones have the same lines, as in a macro's loop. */
  twins?: number;
  condition: string;
}

/** What one edit did to a breakpoint. Without `to` the edit removed it. */
interface Move {
  from: Breakpoint;
  to: Breakpoint | undefined;
}

export const setBreakpoints = StateEffect.define<readonly Breakpoint[]>();

/** The history keeps one for each edit. Keystrokes undone as one bring theirs, the latest first. */
const reverse = StateEffect.define<readonly Move[]>();

export const breakpoints = StateField.define<readonly Breakpoint[]>({
  create: () => [],
  update(present, transaction) {
    const given = transaction.effects.find((effect) => effect.is(setBreakpoints));
    if (given) return given.value;
    if (!transaction.docChanged) return present;
    const kept = movesIn(transaction).flatMap(({ to }) => to ?? []);
    const restored = restoredBy(transaction).filter((each) => !hasPlace(kept, each));
    return [...kept, ...restored];
  },
});

export const undoableBreakpoints: Extension = [
  breakpoints,
  invertedEffects.of((edit) => (edit.docChanged ? [reverse.of(movesIn(edit))] : [])),
];

function movesIn(transaction: Transaction): Move[] {
  const { changes, startState, newDoc } = transaction;
  const edit = { changes, before: startState.doc, after: newDoc };
  const reversed = reversedBy(transaction);
  const placed: Breakpoint[] = [];
  return startState.field(breakpoints).map((from) => {
    const earlier = reversed.length > 0 ? retrace(from, reversed) : undefined;
    const lines = earlier?.lines ?? followLines(from.lines, edit);
    const to = lines && { ...from, lines };
    // Of two lines that are joined, only the first keeps its breakpoint.
    if (!to || hasPlace(placed, to)) return { from, to: undefined };
    placed.push(to);
    return { from, to };
  });
}

/** Those that the edits now being taken back had removed. */
function restoredBy(transaction: Transaction): Breakpoint[] {
  const reversed = reversedBy(transaction);
  return reversed.flatMap((moves, index) =>
    moves
      .filter(({ to }) => !to)
      .flatMap(({ from }) => {
        const earlier = retrace(from, reversed.slice(index + 1));
        return earlier ? [{ ...from, lines: earlier.lines }] : [];
      }),
  );
}

function reversedBy({ effects }: Transaction): (readonly Move[])[] {
  return effects.flatMap((effect) => (effect.is(reverse) ? [effect.value] : []));
}

/** The breakpoint as it was before the edits, or nothing if it was set since. */
function retrace(breakpoint: Breakpoint, reversed: (readonly Move[])[]): Breakpoint | undefined {
  return reversed.reduce<Breakpoint | undefined>(
    (later, moves) => later && moves.find(({ to }) => to && samePlace(to, later))?.from,
    breakpoint,
  );
}

function hasPlace(all: readonly Breakpoint[], wanted: Breakpoint): boolean {
  return all.some((each) => samePlace(each, wanted));
}

function samePlace(one: Breakpoint, other: Breakpoint): boolean {
  return one.twins === other.twins && one.lines.join() === other.lines.join();
}
