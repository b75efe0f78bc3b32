// The build driver behind package.json's scripts. It imports nothing but Node's own modules,
// because it is what installs the rest.

import { ensureBrowser } from "./browser.js";
import { buildSite, buildWasm } from "./build.js";
import {
  format,
  lintRust,
  lintTypeScript,
  testDriver,
  testNative,
  testSite,
  testUnits,
  testWasm,
} from "./check.js";
import { ensureNode } from "./node.js";
import { ensurePackages, packageProgram } from "./packages.js";
import { announce, Failure, run } from "./process.js";

/** @type {Record<string, (args: string[]) => void>} */
const tasks = {
  start(args) {
    buildSite("release");
    announce("Serving MacroLab. Press Ctrl+C to stop.");
    run([...packageProgram("vite"), "preview", "www", ...args]);
  },
  dev(args) {
    buildWasm("wasm-dev");
    run([...packageProgram("vite"), "www", ...args]);
  },
  build: () => buildSite("release"),
  pack() {
    buildSite("release");
    announce("Packing the site");
    run([process.execPath, "www/tools/pack.js"]);
  },
  wasm: () => buildWasm("wasm-dev"),
  test() {
    testDriver();
    testNative();
    testWasm();
    buildSite("release");
    testUnits();
    testSite();
    announce("Every test passed.");
  },
  "test:wasm": testWasm,
  unit(args) {
    buildWasm("wasm-dev");
    testUnits(args);
  },
  e2e(args) {
    buildSite("wasm-dev");
    testSite(args);
  },
  bench(args) {
    const { chrome } = ensureBrowser();
    buildSite("release");
    announce("Building the command line");
    run(["cargo", "build", "--release", "--package", "macrolab"]);
    announce("Measuring. Leave the machine idle for a few minutes.");
    run([process.execPath, "www/tools/bench/main.js", ...args], { CHROME: chrome });
  },
  lint() {
    lintRust();
    lintTypeScript();
  },
  format,
};

try {
  const [name = "", ...args] = process.argv.slice(2);
  const task = Object.hasOwn(tasks, name) ? tasks[name] : undefined;
  if (!task) throw new Failure(`Name one of these tasks: ${Object.keys(tasks).join(", ")}.`);
  ensureNode();
  ensurePackages();
  task(args);
} catch (error) {
  if (!(error instanceof Failure)) throw error;
  console.error(`\n${error.message}`);
  process.exitCode = 1;
}
