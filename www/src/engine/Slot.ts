import { batch, computed, type ReadonlySignal, signal } from "@preact/signals";
import type { Owner } from "./Owner";

/**
 * A signal for something with handles in it. It never gives out a released one: what it held is
 * released when it is replaced, and it empties when what it holds is released.
 */
export class Slot<Held extends { owner: Owner }> {
  private readonly held = signal<Held | undefined>(undefined);

  get value(): Held | undefined {
    return this.held.value;
  }

  peek(): Held | undefined {
    return this.held.peek();
  }

  put(next: Held | undefined): void {
    batch(() => {
      this.take()?.owner.release();
      this.held.value = next;
      next?.owner.onRelease(() => {
        if (this.peek() === next) this.take();
      });
    });
  }

  /** Empties it without releasing what it held, which is then the caller's. */
  take(): Held | undefined {
    const held = this.peek();
    this.held.value = undefined;
    return held;
  }

  /**
   * Like `computed`, for handles that are made from what it holds. They are released when `make`
   * runs again, and along with what they were made from even if nobody is reading them.
   */
  derive<Derived>(
    make: (held: Held, owner: Owner) => Derived,
  ): ReadonlySignal<Derived | undefined> {
    let owner: Owner | undefined;
    return computed(() => {
      owner?.release();
      const held = this.value;
      if (!held) return undefined;
      owner = held.owner.child();
      return make(held, owner);
    });
  }
}
