import { effect, signal } from "@preact/signals";
import { expect, test, vi } from "vitest";
import type { Work } from "./Scheduler";
import { testEngine } from "./testEngine";

function* spell(word: string, log: string[]): Work {
  for (const letter of word) {
    log.push(letter);
    yield;
  }
}

test("the first slice runs at once, and then jobs take turns", () => {
  const { host, scheduler, owner } = testEngine();
  const log: string[] = [];
  scheduler.start(owner, spell("abc", log));
  scheduler.start(owner, spell("XY", log));
  expect(log.join("")).toBe("aX");
  host.settle();
  expect(log.join("")).toBe("aXbYc");
});

test("releasing an owner cancels its slices and its waits, and no others", () => {
  const { host, scheduler, owner } = testEngine();
  const [log, cancelled]: [string[], typeof owner] = [[], owner.child()];
  scheduler.start(cancelled, spell("abc", log));
  scheduler.after(cancelled, 10, () => log.push("d"));
  scheduler.after(owner, 20, () => log.push("!"));
  cancelled.release();
  host.settle();
  expect(log.join("")).toBe("a!");
});

test("work that may hang marks the page as busy before each slice", () => {
  const { host, scheduler, owner } = testEngine();
  const log: string[] = [];
  host.markBusy.mockImplementation(() => log.push("*"));
  scheduler.start(owner, spell("ab", log), { mayHang: true });
  scheduler.start(owner, spell("X", log));
  host.settle();
  expect(log.join("")).toBe("*aX*b*");
});

test("a slice that throws is reported and ends its own job alone", () => {
  const { host, scheduler, owner } = testEngine();
  const [trap, onFailure] = [new WebAssembly.RuntimeError("unreachable"), vi.fn()];
  const log: string[] = [];
  function* doomed(): Work {
    yield;
    throw trap;
  }
  scheduler.start(owner, doomed(), { onFailure });
  scheduler.start(owner, spell("abc", log));
  host.settle();
  expect(host.errors.splice(0)).toEqual([trap]);
  expect(onFailure).toHaveBeenCalledOnce();
  expect(log.join("")).toBe("abc");
});

test("an effect that starts work does not depend on what the work reads", () => {
  const { scheduler, owner } = testEngine();
  const [word, log]: [{ value: string }, string[]] = [signal("a"), []];
  function* read(): Work {
    yield* spell(word.value, log);
  }
  effect(() => scheduler.start(owner, read()));
  word.value = "b";
  expect(log).toEqual(["a"]);
});
