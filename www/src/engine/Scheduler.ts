import { untracked } from "@preact/signals";
import type { Owner } from "./Owner";

/** How long the engine should work between two chances for the page to answer and paint. */
export const SLICE_MILLISECONDS = 8;

/** A generator that yields after each slice: `while (!job.advance(SLICE_MILLISECONDS)) yield;` */
export type Work<Result = void> = Generator<void, Result, void>;

export interface WorkOptions {
  /** The user's program might keep a slice from ever returning, so the page is marked as busy. */
  mayHang?: boolean;
  /** Called if a slice throws, which ends the work. The error is reported in any case. */
  onFailure?: () => void;
}

/** What a scheduler needs of the browser. A test gives one that it turns by hand. */
export interface Host {
  /** In milliseconds. */
  now(): number;
  /** Calls back in a task of its own, as soon as it can and in the order of asking. */
  soon(callback: () => void): void;
  after(milliseconds: number, callback: () => void): void;
  markBusy(): void;
  reportError(error: unknown): void;
}

/** Runs all long work on the engine. Work is cancelled by releasing the owner that it is for. */
export class Scheduler {
  private readonly host: Host;

  constructor(host: Host) {
    this.host = host;
  }

  now(): number {
    return this.host.now();
  }

  /** The first slice runs at once, so that a small program needs no wait. The rest take turns. */
  start(owner: Owner, work: Work, { mayHang, onFailure }: WorkOptions = {}): void {
    const slice = (): void => {
      if (owner.isReleased) return;
      if (mayHang) this.host.markBusy();
      try {
        if (!work.next().done) this.host.soon(slice);
      } catch (error) {
        this.host.reportError(error);
        onFailure?.();
      }
    };
    // What the work reads is no concern of the effect or the component that starts it.
    untracked(slice);
  }

  after(owner: Owner, milliseconds: number, action: () => void): void {
    this.host.after(milliseconds, () => {
      if (!owner.isReleased) action();
    });
  }
}
