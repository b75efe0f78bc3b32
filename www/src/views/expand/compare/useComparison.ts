import { useEffect, useState } from "preact/hooks";
import { PAUSE_MIB } from "../../../model/session/session";
import { Comparison, Session, type Verdict } from "../../../wasm/macrolab_web.js";

export interface Compared {
  comparison: Comparison;
  verdict: Verdict;
}

export type NotCompared = "working" | "too long" | "failed";

type Request = readonly [source: string, notation: string, left: string, right: string];
type Handle = { free: () => void };

const SLICE_MILLISECONDS = 8;

/** Runs the program under both algorithms, in slices. */
export function useComparison(...request: Request): Compared | NotCompared {
  const [done, setDone] = useState<{ request: Request; result: Compared | NotCompared }>();
  useEffect(() => {
    const handles: Handle[] = [];
    const work = compare(request, handles);
    let timer = setTimeout(slice);
    function slice(): void {
      try {
        const next = work.next();
        if (next.done) setDone({ request, result: next.value });
        else timer = setTimeout(slice);
      } catch (error) {
        // A handle that trapped is still borrowed, and cannot be freed.
        handles.length = 0;
        setDone({ request, result: "failed" });
        reportError(error);
      }
    }
    return () => {
      clearTimeout(timer);
      setDone(undefined);
      for (const handle of handles) handle.free();
    };
  }, request);
  return done?.request.every((part, index) => part === request[index]) ? done.result : "working";
}

/** Yields after each slice. */
function* compare(request: Request, handles: Handle[]): Generator<void, Compared | "too long"> {
  const [source, notation, left, right] = request;
  /** Both runs stand in memory beside the page's own, so neither may pass the pause. */
  function* expand(algorithm: string): Generator<void, Session | undefined> {
    const run = new Session(source, notation, algorithm);
    handles.push(run);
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
  const comparison = new Comparison(leftRun, rightRun);
  handles.push(comparison);
  while (!comparison.advance(SLICE_MILLISECONDS)) yield;
  return { comparison, verdict: comparison.verdict() };
}
