import { useEffect, useState } from "preact/hooks";
import { Comparison, Session, type Verdict } from "../../wasm/macrolab_web.js";

export interface Compared {
  comparison: Comparison;
  verdict: Verdict;
}

type Request = readonly [source: string, notation: string, left: string, right: string];
type Handle = { free: () => void };

const SLICE_MILLISECONDS = 8;

/** Runs the program under both algorithms, in slices. Undefined until that is done. */
export function useComparison(...request: Request): Compared | "failed" | undefined {
  const [done, setDone] = useState<{ request: Request; result: Compared | "failed" }>();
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
  return done?.request.every((part, index) => part === request[index]) ? done.result : undefined;
}

/** Yields after each slice. */
function* compare(request: Request, handles: Handle[]): Generator<void, Compared> {
  const [source, notation, left, right] = request;
  function* expand(algorithm: string): Generator<void, Session> {
    const run = new Session(source, notation, algorithm);
    handles.push(run);
    while (!run.advance(SLICE_MILLISECONDS).done) yield;
    return run;
  }
  const comparison = new Comparison(yield* expand(left), yield* expand(right));
  handles.push(comparison);
  while (!comparison.advance(SLICE_MILLISECONDS)) yield;
  return { comparison, verdict: comparison.verdict() };
}
