import { batch, untracked } from "@preact/signals";

/** An object of the engine, whose memory the browser does not see and so is slow to collect. */
export interface Handle {
  free(): void;
}

/**
 * Keeps handles, and the work on them, for as long as they are wanted. Each handle is given to an
 * owner as it is made, as in `owner.own(new Runner(linked))`, and nothing else frees one.
 *
 * Owners form a tree, and releasing one releases all below it.
 */
export class Owner {
  private readonly free: (handle: Handle) => void;
  private readonly children = new Set<Owner>();
  private readonly endings: (() => void)[] = [];
  private released = false;

  /** Makes the root of a tree. `free` is called once for each handle whose owner is released. */
  constructor(free: (handle: Handle) => void) {
    this.free = free;
  }

  get isReleased(): boolean {
    return this.released;
  }

  own<Owned extends Handle>(handle: Owned): Owned {
    this.onRelease(() => this.free(handle));
    return handle;
  }

  child(): Owner {
    const child = new Owner(this.free);
    this.children.add(child);
    child.onRelease(() => this.children.delete(child));
    if (this.released) child.release();
    return child;
  }

  /** If it is released already, `ending` is called at once. */
  onRelease(ending: () => void): void {
    if (this.released) ending();
    else this.endings.push(ending);
  }

  /** Releasing it again does nothing. */
  release(): void {
    this.released = true;
    batch(() => {
      this.releaseChildren();
      for (const ending of this.endings.splice(0)) untracked(ending);
    });
  }

  /** It stays open itself, and can have new children. */
  releaseChildren(): void {
    batch(() => {
      for (const child of this.children) child.release();
    });
  }
}
