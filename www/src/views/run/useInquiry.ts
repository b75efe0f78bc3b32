import { useState } from "preact/hooks";
import { useWork } from "../../engine/hooks";
import type { Owner } from "../../engine/Owner";
import { SLICE_MILLISECONDS, type Work } from "../../engine/Scheduler";
import { running } from "../../model/machine/machine";
import type { Inquiry, PastInstructions, Runner } from "../../wasm/macrolab_web.js";

/** The answer to a question about the past, asked anew when `inputs` change and the machine rests. */
export function useInquiry(
  runner: Runner,
  ask: () => Inquiry | undefined,
  inputs: readonly unknown[],
): PastInstructions | undefined {
  const [answer, setAnswer] = useState<PastInstructions>();
  const isBusy = running.value;

  function* search(owner: Owner): Work {
    setAnswer(undefined);
    const inquiry = isBusy ? undefined : ask();
    if (!inquiry) return;
    owner.own(inquiry);
    while (!inquiry.work(runner, SLICE_MILLISECONDS)) yield;
    setAnswer(inquiry.answer(runner));
    owner.release();
  }

  useWork(search, [runner, isBusy, ...inputs]);
  return answer;
}
