import { useState } from "preact/hooks";
import { useWork } from "../../../engine/hooks";
import type { Owner } from "../../../engine/Owner";
import { SLICE_MILLISECONDS, type Work } from "../../../engine/Scheduler";
import { PAUSE_MIB } from "../../../model/session/session";
import { Comparison, Session, type Verdict } from "../../../wasm/macrolab_web.js";

export interface Compared {
  comparison: Comparison;
  verdict: Verdict;
}

export type NotCompared = "working" | "too long" | "failed";

type Request = readonly [source: string, notation: string, left: string, right: string];

/** Runs the program under both algorithms, in slices. */
export function useComparison(...request: Request): Compared | NotCompared {
  const [done, setDone] = useState<{ request: Request; result: Compared | NotCompared }>();

  function* work(owner: Owner): Work {
    setDone(undefined);
    // The dialog opens first, however long the source takes to read.
    yield;
    setDone({ request, result: yield* compare(request, owner) });
  }

  useWork(work, request, { onFailure: () => setDone({ request, result: "failed" }) });
  return done?.request.every((part, index) => part === request[index]) ? done.result : "working";
}

function* compare(request: Request, owner: Owner): Work<Compared | "too long"> {
  const [source, notation, left, right] = request;
  /** Both runs stand in memory beside the page's own, so neither may pass the pause. */
  function* expand(algorithm: string): Work<Session | undefined> {
    const run = owner.own(new Session(source, notation, algorithm));
    run.pauseAt(PAUSE_MIB * 2 ** 20);
    for (;;) {
      const { done, paused } = run.advance(SLICE_MILLISECONDS);
      if (done) return paused ? undefined : run;
      yield;
    }
  }
  const leftRun = yield* expand(left);
  const rightRun = leftRun && (yield* expand(right));
  if (!leftRun || !rightRun) return "too long";
  const comparison = owner.own(new Comparison(leftRun, rightRun));
  while (!comparison.advance(SLICE_MILLISECONDS)) yield;
  return { comparison, verdict: comparison.verdict() };
}
