// For unit tests: the real engine, with a scheduler that is turned by hand.
//
// Outside a browser the engine has no clock, so each slice does its least, such as 128 lines of an
// expansion. How many slices a job takes is then the same on every machine.

import { readFileSync } from "node:fs";
import { expect, onTestFinished, vi } from "vitest";
import { initSync } from "../wasm/macrolab_web.js";
import { Owner } from "./Owner";
import { type Host, Scheduler } from "./Scheduler";

initSync({ module: readFileSync(new URL("../wasm/macrolab_web_bg.wasm", import.meta.url)) });

export class TestHost implements Host {
  readonly markBusy = vi.fn();
  readonly errors: unknown[] = [];
  private time = 0;
  private readonly queue: { due: number; callback: () => void }[] = [];

  now(): number {
    return this.time;
  }

  soon(callback: () => void): void {
    this.after(0, callback);
  }

  after(milliseconds: number, callback: () => void): void {
    this.queue.push({ due: this.time + milliseconds, callback });
    this.queue.sort((one, other) => one.due - other.due);
  }

  reportError(error: unknown): void {
    this.errors.push(error);
  }

  /** Runs so many tasks, or all that there are if fewer. The clock jumps to when each is due. */
  turn(tasks = 1): void {
    for (let count = 0; count < tasks; count++) {
      const next = this.queue.shift();
      if (!next) return;
      this.time = Math.max(this.time, next.due);
      next.callback();
    }
  }

  /** Runs tasks until there are none. */
  settle(): void {
    this.turn(100_000);
    expect(this.queue, "Some work never ends.").toEqual([]);
  }

  /** Moves the clock without running anything. */
  pass(milliseconds: number): void {
    this.time += milliseconds;
  }
}

export interface TestEngine {
  host: TestHost;
  scheduler: Scheduler;
  owner: Owner;
}

/**
 * Handles are freed the moment they are released, which is harsher than in the page. The test fails
 * if its work reported an error, as it does on using a freed handle.
 */
export function testEngine(): TestEngine {
  const host = new TestHost();
  const owner = new Owner((handle) => handle.free());
  onTestFinished(() => {
    owner.release();
    expect(host.errors).toEqual([]);
  });
  return { host, scheduler: new Scheduler(host), owner };
}

/**
 * Gives the way to list the classes of the handles made since and not yet freed, owned or not.
 * It listens to the bindings, which register each handle for collection until it is freed.
 */
export function watchHandles(): () => string[] {
  const made = vi.spyOn(FinalizationRegistry.prototype, "register");
  const freed = vi.spyOn(FinalizationRegistry.prototype, "unregister");
  onTestFinished(() => {
    made.mockRestore();
    freed.mockRestore();
  });
  return () => {
    const gone = freed.mock.calls.map(([handle]) => handle);
    expect(new Set(gone).size, "A handle was freed twice.").toBe(gone.length);
    const alive = made.mock.calls.map(([handle]) => handle).filter((each) => !gone.includes(each));
    return alive.map((handle) => handle.constructor.name).sort();
  };
}
