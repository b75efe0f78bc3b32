import { batch, computed, signal } from "@preact/signals";
import { session } from "../../../model/session/session";
import { ALL_LEVELS, depth, update } from "../../../model/workspace/workspace";
import type { Folding } from "../../../wasm/macrolab_web.js";

/** Calls go by their numbers in one run, so these lapse when the program is expanded anew. */
const byHand = signal<{ run: unknown; frames: number[] } | undefined>(undefined);

export const folding = computed<Folding>(() => ({
  ...(Number.isInteger(depth.value) && depth.value > ALL_LEVELS && { depth: depth.value }),
  toggled: byHand.value?.run === session.value ? (byHand.value?.frames ?? []) : [],
}));

export function toggleFold(frame: number): void {
  const { toggled } = folding.peek();
  const others = toggled.filter((other) => other !== frame);
  const frames = others.length < toggled.length ? others : [...toggled, frame];
  byHand.value = { run: session.peek(), frames };
}

export function showDepth(levels: number): void {
  batch(() => {
    byHand.value = undefined;
    update({ depth: levels });
  });
}
