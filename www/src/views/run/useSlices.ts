// Long work for a pane, done in slices for as long as the pane is there.

import { useLayoutEffect, useState } from "preact/hooks";
import { type Loaded, machine, running } from "../../model/machine/machine";
import type { Inquiry, PastInstructions } from "../../wasm/macrolab_web.js";

const SLICE_MILLISECONDS = 6;

/** Calls `work` until it says that it is done, or the runner is replaced. Returns the way to stop. */
export function inSlices(
  runner: Loaded["runner"],
  work: (milliseconds: number) => boolean,
): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const slice = (): void => {
    if (machine.peek()?.runner === runner && !work(SLICE_MILLISECONDS)) timer = setTimeout(slice);
  };
  slice();
  return () => clearTimeout(timer);
}

/** The answer to a question about the past, asked anew when `inputs` change and the machine rests. */
export function useInquiry(
  runner: Loaded["runner"],
  ask: () => Inquiry | undefined,
  inputs: readonly unknown[],
): PastInstructions | undefined {
  const [answer, setAnswer] = useState<PastInstructions>();
  const isBusy = running.value;
  useLayoutEffect(() => {
    setAnswer(undefined);
    let inquiry = isBusy ? undefined : ask();
    const stop = inSlices(runner, (milliseconds) => {
      if (inquiry?.work(runner, milliseconds) === false) return false;
      setAnswer(inquiry?.answer(runner));
      inquiry?.free();
      inquiry = undefined;
      return true;
    });
    return () => {
      stop();
      inquiry?.free();
    };
  }, [runner, isBusy, ...inputs]);
  return answer;
}
