import type { Transaction } from "@codemirror/state";
import { batch, effect, type ReadonlySignal, untracked } from "@preact/signals";
import type { WorkspaceModel } from "../workspace/createWorkspace";
import type { Workspace } from "../workspace/fields";
import type { Breakpoint } from "./breakpoints";
import { Documents } from "./Documents";
import { describeUndo, isUndo } from "./describe";
import { canRedo, canUndo, outcome } from "./editing";
import type { LineFollower, ProgramDocument } from "./ProgramDocument";

/** Keeps the open program's document and a workspace the same, whichever of them changes. */
export class DocumentSync {
  private readonly workspace: WorkspaceModel;
  private readonly opened: ReadonlySignal<number>;
  private readonly program: ReadonlySignal<{ id: string }>;
  private readonly documents = new Documents();
  /** The value of `opened` for which the open document was chosen. */
  private opening: number | undefined;
  private stopListening: (() => void) | undefined;

  /** `opened` counts the programs opened, and `program` is the saved one that is open. */
  constructor(
    workspace: WorkspaceModel,
    opened: ReadonlySignal<number>,
    program: ReadonlySignal<{ id: string }>,
  ) {
    this.workspace = workspace;
    this.opened = opened;
    this.program = program;
  }

  followWorkspace(): void {
    const fields = ["source", "breakpoints", "conditions", "instructionBreakpoints"] as const;
    const watched = [this.opened, this.program, ...fields.map((key) => this.workspace.field(key))];
    effect(() => {
      for (const each of watched) void each.value;
      this.openDocument();
    });
  }

  /** It catches up first, since its caller may hear of a change before `followWorkspace` does. */
  openDocument(): ProgramDocument {
    return untracked(() => {
      const now = this.workspace.record.value;
      this.chooseDocument(now.source);
      const document = this.documents.open;
      if (!document.holds(now.source)) document.replace(now.source);
      document.setBreakpoints(breakpointsOf(now));
      // The editor counts a line ending as one unit, so the page must hold the text that way too.
      if (document.text !== now.source) this.workspace.changeLineEndings(document.text);
      return document;
    });
  }

  /** Follows lines of the present source through the edits to come, while its program is open. */
  followFromNow(): LineFollower {
    const document = this.openDocument();
    const follow = document.followFromNow();
    return (lines) => (document === this.documents.open ? follow(lines) : undefined);
  }

  private chooseDocument(text: string): void {
    const { id } = this.program.value;
    if (this.opened.value === this.opening) {
      this.documents.rename(id);
      return;
    }
    this.opening = this.opened.value;
    this.stopListening?.();
    this.documents.switchTo(id, text);
    this.stopListening = this.documents.open.listen((edit) => this.copyToWorkspace(edit));
    this.showHistory("");
  }

  private copyToWorkspace(transaction: Transaction): void {
    if (!transaction.docChanged) return;
    const document = this.documents.open;
    batch(() => {
      this.showHistory(isUndo(transaction) ? describeUndo(transaction) : "");
      // That text came from the workspace, with breakpoints of its own.
      if (transaction.isUserEvent("load")) return;
      this.workspace.update({ source: document.text, ...fieldsOf(document.breakpoints) });
    });
  }

  private showHistory(words: string): void {
    canUndo.value = this.documents.open.canUndo;
    canRedo.value = this.documents.open.canRedo;
    outcome.value = words;
  }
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
