import { history, isolateHistory, redo, redoDepth, undo, undoDepth } from "@codemirror/commands";
import {
  type ChangeSpec,
  EditorState,
  type Transaction,
  type TransactionSpec,
} from "@codemirror/state";
import { type Breakpoint, breakpoints, setBreakpoints, undoableBreakpoints } from "./breakpoints";
import { type Edit, followLines } from "./lines";

/** Gives the numbers that some lines have now, or nothing if one of them is gone. */
export type LineFollower = (lines: readonly number[]) => number[] | undefined;

/** Each edit leads to the next, so one is kept only while an older follower needs it. */
interface Link {
  edit?: Edit & { next: Link };
}

const UNDO_STEPS = 1000;

/** One program's text, selection, breakpoints and undo history. Editors come and go around it. */
export class ProgramDocument {
  private present: EditorState;
  private whole: string;
  private latest: Link = {};
  private readonly listeners = new Set<(transaction: Transaction) => void>();

  constructor(text: string) {
    const extensions = [history({ minDepth: UNDO_STEPS }), undoableBreakpoints];
    this.present = EditorState.create({ doc: text, extensions });
    this.whole = this.present.doc.toString();
  }

  get state(): EditorState {
    return this.present;
  }

  /** Its lines end in `\n`, whatever they ended in when they came. */
  get text(): string {
    return this.whole;
  }

  get breakpoints(): readonly Breakpoint[] {
    return this.present.field(breakpoints);
  }

  get canUndo(): boolean {
    return undoDepth(this.present) > 0;
  }

  get canRedo(): boolean {
    return redoDepth(this.present) > 0;
  }

  /** Whether this is its text, but for the line endings. */
  holds(text: string): boolean {
    return text === this.whole || text.replace(/\r\n?/g, "\n") === this.whole;
  }

  /** Reports each change of the text or the selection. Returns the way to stop. */
  listen(listener: (transaction: Transaction) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /** What the user types or selects. Quick keystrokes are undone together. */
  update(spec: TransactionSpec): void {
    this.apply(this.present.update(spec));
  }

  /** An edit that the page makes for the user. It is one step of the history. */
  edit(changes: ChangeSpec): void {
    this.update({ changes, annotations: isolateHistory.of("full"), userEvent: "given" });
  }

  /** Another reading or version of the same program. It is one step of the history. */
  replace(text: string): void {
    this.update({
      changes: { from: 0, to: this.present.doc.length, insert: text },
      selection: { anchor: 0 },
      annotations: isolateHistory.of("full"),
      userEvent: "load",
    });
  }

  setBreakpoints(all: readonly Breakpoint[]): void {
    this.present = this.present.update({ effects: setBreakpoints.of(all) }).state;
  }

  /** Tells whether there was anything to undo. */
  undo(): boolean {
    return undo({ state: this.present, dispatch: (transaction) => this.apply(transaction) });
  }

  redo(): boolean {
    return redo({ state: this.present, dispatch: (transaction) => this.apply(transaction) });
  }

  /** Follows lines of the present text through the edits to come. */
  followFromNow(): LineFollower {
    const first = this.latest;
    return (lines) => {
      let moved: number[] | undefined = [...lines];
      for (let edit = first.edit; edit && moved; edit = edit.next.edit) {
        moved = followLines(moved, edit);
      }
      return moved;
    };
  }

  private apply(transaction: Transaction): void {
    const { changes, startState, newDoc } = transaction;
    this.present = transaction.state;
    if (transaction.docChanged) {
      this.whole = newDoc.toString();
      this.latest.edit = { changes, before: startState.doc, after: newDoc, next: {} };
      this.latest = this.latest.edit.next;
    }
    for (const listener of [...this.listeners]) listener(transaction);
  }
}
