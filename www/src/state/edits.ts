// Edits of the source, and the things that stay with their lines through them.

import { ChangeSet, Text } from "@codemirror/state";
import { followEdit } from "../editor/breakpoints";
import type { TextChange } from "../editor/types";
import { source, update, workspace } from "./workspace";

/** Gives the numbers that some lines have now, or nothing if one of them is gone. */
export type LineFollower = (lines: readonly number[]) => number[] | undefined;

/** Each edit leads to the next, so one is kept only while an older follower needs it. */
interface Link {
  edit?: { changes: ChangeSet; next: Link };
}

let latest: Link = {};

/** `text` is what the edits make of the source. */
export function editSource(text: string, edits: readonly TextChange[]): void {
  const old = workspace.peek();
  const before = asText(old.source);
  const changes = ChangeSet.of(edits, before.length);
  const after = changes.apply(before);
  const follow: LineFollower = (lines) => followAll(lines, changes, before, after);
  latest.edit = { changes, next: {} };
  latest = latest.edit.next;
  update({
    source: text,
    executed: 0,
    breakpoints: followEdit(old.breakpoints, changes, before, after),
    conditions: Object.fromEntries(
      Object.entries(old.conditions).flatMap(
        ([line, condition]) => follow([Number(line)])?.map((moved) => [moved, condition]) ?? [],
      ),
    ),
    instructionBreakpoints: old.instructionBreakpoints.flatMap((breakpoint) => {
      const lines = follow(breakpoint.lines);
      return lines ? [{ ...breakpoint, lines }] : [];
    }),
  });
}

/** Follows lines of the present source through the edits to come. */
export function followFromNow(): LineFollower {
  const [first, text] = [latest, source.peek()];
  return (lines) => {
    let moved: number[] | undefined = [...lines];
    let doc = asText(text);
    for (let edit = first.edit; edit && moved; edit = edit.next.edit) {
      // Opening another program is no edit, and breaks the chain.
      if (edit.changes.length !== doc.length) return undefined;
      const after = edit.changes.apply(doc);
      moved = followAll(moved, edit.changes, doc, after);
      doc = after;
    }
    return doc.toString() === source.peek() ? moved : undefined;
  };
}

function followAll(
  lines: readonly number[],
  changes: ChangeSet,
  before: Text,
  after: Text,
): number[] | undefined {
  const moved = lines.flatMap((line) => followEdit([line], changes, before, after));
  return moved.length === lines.length ? moved : undefined;
}

function asText(text: string): Text {
  return Text.of(text.split("\n"));
}
