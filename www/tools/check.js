// The tests and the linters.

import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { chromeFlags, ensureBrowser, ensureFirefox } from "./browser.js";
import { buildWasm, cargoWasm } from "./build.js";
import { packageProgram } from "./packages.js";
import { announce, run } from "./process.js";
import { ensureBindgen, ensureComponent, ensureRust, toolsFolder, wasmTarget } from "./rust.js";

/** @returns {void} */
export function testNative() {
  ensureRust();
  announce("Testing the Rust crates");
  run(["cargo", "test", "--workspace", "--locked"]);
}

/** @returns {void} */
export function testDriver() {
  announce("Testing the build driver");
  run([process.execPath, "--test", "www/tools/main.test.js", "www/tools/layers.test.js"]);
}

/**
 * @param {string[]} [args] Passed on to cargo.
 * @returns {void}
 */
export function testWasm(args = []) {
  const { chrome, chromedriver } = ensureBrowser();
  const runner = ensureBindgen("wasm-bindgen-test-runner");
  const capabilities = path.join(toolsFolder, "webdriver.json");
  mkdirSync(toolsFolder, { recursive: true });
  const options = { binary: chrome, args: chromeFlags };
  writeFileSync(capabilities, JSON.stringify({ "goog:chromeOptions": options }));
  announce("Testing the wasm boundary in Chromium");
  // As a list, because cargo splits a plain text at its blanks, and a path may have some.
  const withRunner = ["--config", `target.${wasmTarget}.runner=${JSON.stringify([runner])}`];
  const chosen = ["--package", "macrolab-web", "--profile", "wasm-dev"];
  cargoWasm(["test", ...withRunner, ...chosen, ...args], {
    CHROMEDRIVER: chromedriver,
    WASM_BINDGEN_TEST_WEBDRIVER_JSON: capabilities,
    WASM_BINDGEN_USE_BROWSER: "1",
    WASM_BINDGEN_TEST_TIMEOUT: "120",
  });
}

/**
 * @param {string[]} [args] Passed on to Vitest.
 * @returns {void}
 */
export function testUnits(args = []) {
  announce("Testing the page's modules");
  run([...packageProgram("vitest"), "run", "--root", "www", "--exclude", "tools/**", ...args]);
}

/**
 * Tests whatever is in www/dist.
 * @param {string[]} [args] Passed on to Playwright.
 * @returns {void}
 */
export function testSite(args = []) {
  const browsers = { CHROME: ensureBrowser().chrome, FIREFOX: ensureFirefox() };
  announce("Testing the built site in Chromium and Firefox");
  const playwright = packageProgram("@playwright/test", "playwright");
  run([...playwright, "test", "--config", "tests/browser", ...args], browsers);
}

/** @returns {void} */
export function lintRust() {
  ensureRust();
  ensureComponent("rustfmt");
  ensureComponent("clippy");
  announce("Checking the Rust with rustfmt and clippy");
  run(["cargo", "fmt", "--all", "--check"]);
  run([
    "cargo",
    "clippy",
    "--workspace",
    "--all-targets",
    "--all-features",
    "--",
    "-D",
    "warnings",
  ]);
}

/** @returns {void} */
export function lintTypeScript() {
  // The page's types are generated from the Rust ones.
  buildWasm("wasm-dev");
  announce("Checking the TypeScript with Biome and tsc, and the direction of its imports");
  run([...biome(), "check", "--error-on-warnings"]);
  run([process.execPath, "www/tools/layers.js"]);
  for (const project of ["www", "www/worker", "www/tools", "tests/browser"]) {
    run([...packageProgram("typescript", "tsc"), "--project", project]);
  }
}

/** @returns {void} */
export function format() {
  ensureComponent("rustfmt");
  run(["cargo", "fmt", "--all"]);
  run([...biome(), "check", "--write"]);
}

/** @returns {string[]} */
function biome() {
  return packageProgram("@biomejs/biome", "biome");
}
