// The program as assembled and loaded, which the Assemble and Run views share.

import { computed, signal } from "@preact/signals";
import { Assembling, Linked } from "../../wasm/macrolab_web.js";
import { computedHandle } from "../session/handles";
import { session } from "../session/session";
import { loadAddress, objectFiles, plainSic, source } from "../workspace/workspace";

const FIRST_SLICE_MILLISECONDS = 24;
const SLICE_MILLISECONDS = 12;

/** A hexadecimal address in memory, or undefined for anything else. */
export function parseAddress(text: string): number | undefined {
  const digits = /^(?:0x)?0*([0-9a-f]{1,5})$/i.exec(text.trim())?.[1];
  return digits === undefined ? undefined : Number.parseInt(digits, 16);
}

export const onlyObjectFiles = computed(
  () => objectFiles.value.length > 0 && !/\S/.test(source.value),
);

const address = computed(() => parseAddress(loadAddress.value));

/** A small program is done in the first slice, so that no view has to wait for it. */
const assembly = computedHandle(() => {
  if (!session.value) return undefined;
  const handle = new Assembling(session.value, plainSic.value);
  const progress = signal(handle.advance(FIRST_SLICE_MILLISECONDS));
  const later = () => (progress.peek() ? setTimeout(slice) : undefined);
  let timer = later();
  function slice(): void {
    progress.value = handle.advance(SLICE_MILLISECONDS);
    timer = later();
  }
  function free(): void {
    clearTimeout(timer);
    handle.free();
  }
  return { handle, progress, free };
});

/** A sentence on how far the assembler has come, while it is at work. */
export const stillAssembling = computed(() => {
  const progress = assembly.value?.progress.value;
  return progress && `Still assembling: pass ${progress.pass}, ${progress.percent}%.`;
});

export const linked = computedHandle(() => {
  if (!assembly.value || stillAssembling.value) return undefined;
  const texts = objectFiles.value.map(({ text }) => text);
  return new Linked(assembly.value.handle, address.value, texts);
});
