// Keeps the open program's document and the workspace in step. It is loaded with the editor.

import type { Transaction } from "@codemirror/state";
import { batch, effect, untracked } from "@preact/signals";
import { current } from "../programs/saver";
import { opened } from "../session/session";
import {
  breakpoints,
  changeLineEndings,
  conditions,
  instructionBreakpoints,
  source,
  update,
  type Workspace,
  workspace,
} from "../workspace/workspace";
import type { Breakpoint } from "./breakpoints";
import { Documents } from "./Documents";
import { describeUndo, isUndo } from "./describe";
import { canRedo, canUndo, outcome } from "./editing";
import type { LineFollower, ProgramDocument } from "./ProgramDocument";

const documents = new Documents();
/** What was open at the last look. */
const seen: { opening?: number; stopListening?: () => void } = {};

effect(() => {
  void [opened.value, current.value, source.value];
  void [breakpoints.value, conditions.value, instructionBreakpoints.value];
  openDocument();
});

/** It catches up first, since its caller may hear of a change before the effect above does. */
export function openDocument(): ProgramDocument {
  return untracked(() => {
    const now = workspace.value;
    followProgram(now.source);
    const document = documents.open;
    if (!document.holds(now.source)) document.replace(now.source);
    document.setBreakpoints(breakpointsOf(now));
    // The editor counts a line ending as one unit, so the page must hold the text that way too.
    if (document.text !== now.source) changeLineEndings(document.text);
    return document;
  });
}

/** Follows lines of the present source through the edits to come, while its program is open. */
export function followFromNow(): LineFollower {
  const document = openDocument();
  const follow = document.followFromNow();
  return (lines) => (document === documents.open ? follow(lines) : undefined);
}

function followProgram(text: string): void {
  const { id } = current.value;
  if (opened.value === seen.opening) {
    documents.rename(id);
    return;
  }
  seen.opening = opened.value;
  seen.stopListening?.();
  documents.switchTo(id, text);
  seen.stopListening = documents.open.listen(publish);
  showHistory("");
}

function publish(transaction: Transaction): void {
  if (!transaction.docChanged) return;
  const document = documents.open;
  batch(() => {
    showHistory(isUndo(transaction) ? describeUndo(transaction) : "");
    // That text came from the workspace, with breakpoints of its own.
    if (transaction.isUserEvent("load")) return;
    update({ source: document.text, ...fieldsOf(document.breakpoints) });
  });
}

function showHistory(words: string): void {
  canUndo.value = documents.open.canUndo;
  canRedo.value = documents.open.canRedo;
  outcome.value = words;
}

type Fields = Pick<Workspace, "breakpoints" | "conditions" | "instructionBreakpoints">;

function breakpointsOf({ breakpoints, conditions, instructionBreakpoints }: Fields): Breakpoint[] {
  const onLines = breakpoints
    .toSorted(ascending)
    .map((line) => ({ lines: [line], condition: conditions[line] ?? "" }));
  return [...onLines, ...instructionBreakpoints];
}

function fieldsOf(all: readonly Breakpoint[]): Fields {
  const onLines = all.filter(({ twins }) => twins === undefined);
  const conditional = onLines.filter(({ condition }) => condition !== "");
  return {
    breakpoints: onLines.flatMap(({ lines }) => lines).sort(ascending),
    conditions: Object.fromEntries(
      conditional.map(({ lines, condition }) => [lines[0], condition]),
    ),
    instructionBreakpoints: all.flatMap(({ twins, ...rest }) =>
      twins === undefined ? [] : [{ ...rest, twins }],
    ),
  };
}

function ascending(one: number, other: number): number {
  return one - other;
}
