// Prints the table of docs/performance.md. Arguments name the parts to measure.

import { cpus } from "node:os";
import { engineGrowth, tracedExpander } from "./engine.js";
import { asMarkdown } from "./figures.js";
import { firstLoad } from "./load.js";
import { nativeAssembler, nativeExpander } from "./native.js";
import { keystrokes, machine, seeking } from "./page.js";
import { browserVersion } from "./tab.js";

const PARTS = {
  expander: nativeExpander,
  trace: tracedExpander,
  assembler: nativeAssembler,
  machine,
  seek: seeking,
  load: firstLoad,
  typing: keystrokes,
  growth: engineGrowth,
};

const wanted = process.argv.slice(2);
if (!wanted.every((name) => Object.hasOwn(PARTS, name))) {
  console.error(`Name none or some of these parts: ${Object.keys(PARTS).join(", ")}.`);
  process.exit(2);
}

console.log(`${cpus().length} × ${cpus()[0]?.model}, Chromium ${await browserVersion()}\n`);
console.log("| What | Measured | Target | |\n|---|---|---|---|");
for (const [name, measure] of Object.entries(PARTS)) {
  if (wanted.length > 0 && !wanted.includes(name)) continue;
  for (const row of await measure()) console.log(asMarkdown(row));
}
