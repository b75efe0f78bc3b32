import type { Owner } from "../../engine/Owner";
import type { Bookmark, Trace } from "../../wasm/macrolab_web.js";

/** Where a program opens: at the workspace's step, or at one with something in every pane. */
export type Opening = "as recorded" | "opening step";

/** Carries the user's place from one expansion to the next, in which its step has another number. */
export class PlaceKeeper {
  private readonly bookmarks: Owner;
  /** Where the next expansion opens. Undefined from a move by the user until `mark` notes it. */
  private next: Bookmark | Opening | undefined = "as recorded";

  constructor(owner: Owner) {
    this.bookmarks = owner.child();
  }

  /** The user has moved, or with `opening` has asked for the next expansion to open there. */
  reset(opening?: Opening): void {
    this.bookmarks.releaseChildren();
    this.next = opening;
  }

  /** One bookmark serves a whole run of edits, so a half-typed line does not lose the place. */
  mark(old: Trace | undefined, step: number): void {
    this.next ??= old && this.bookmarks.child().own(old.bookmark(step));
  }

  /** The step to show in a new expansion. `recorded` is the workspace's. */
  findIn(trace: Trace | undefined, recorded: number): number {
    if (!trace) return recorded;
    const { next } = this;
    if (typeof next === "object") return trace.stepOf(next);
    this.reset();
    return next === "opening step" ? trace.openingStep() : recorded;
  }
}
