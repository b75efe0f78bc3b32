import { computed } from "@preact/signals";
import { beckSyntax } from "../editor";
import { vocabulary } from "../wasm/macrolab_web.js";

/** How editors highlight the program. Read it only once the wasm module is ready. */
export const syntax = computed(() => beckSyntax(vocabulary()));
