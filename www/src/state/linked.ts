// The program as assembled and loaded, which the Assemble and Run views share.

import { computed } from "@preact/signals";
import { Linked } from "../wasm/macrolab_web.js";
import { session } from "./session";
import { loadAddress, objectFiles, plainSic } from "./workspace";

/** A hexadecimal address in memory, or undefined for anything else. */
export function parseAddress(text: string): number | undefined {
  const digits = /^(?:0x)?0*([0-9a-f]{1,5})$/i.exec(text.trim())?.[1];
  return digits === undefined ? undefined : Number.parseInt(digits, 16);
}

const address = computed(() => parseAddress(loadAddress.value));

let latest: Linked | undefined;

/** It is freed once replaced, so read it afresh each time. */
export const linked = computed(() => {
  const old = latest;
  const texts = objectFiles.value.map(({ text }) => text);
  latest = session.value && new Linked(session.value, plainSic.value, address.value, texts);
  // Components let go of the old one when they next render.
  setTimeout(() => old?.free());
  return latest;
});
