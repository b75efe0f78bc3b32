// Rust to wasm, wasm to bindings, and both to the static site.

import { packageProgram } from "./packages.js";
import { announce, run } from "./process.js";
import { ensureBindgen, ensureWasmCompiler, wasmTarget } from "./rust.js";

/** @typedef {"release" | "wasm-dev"} Profile A profile of Cargo.toml. */

/**
 * Writes the wasm modules, their bindings and their types to www/src/wasm.
 * @param {Profile} profile
 * @returns {void}
 */
export function buildWasm(profile) {
  ensureWasmCompiler();
  const bindgen = ensureBindgen("wasm-bindgen");
  announce(`Building the wasm modules (${profile})`);
  cargoWasm(["build", "--profile", profile, "--package", "macrolab-decode"]);
  for (const name of ["macrolab_web", "macrolab_decode"]) {
    const compiled = `${wasmFolder}/${wasmTarget}/${profile}/${name}.wasm`;
    run([bindgen, "--target", "web", "--out-dir", bindingsFolder, compiled]);
    if (profile !== "release") continue;
    const module = `${bindingsFolder}/${name}_bg.wasm`;
    run([...packageProgram("binaryen", "wasm-opt"), "-Os", "--strip-debug", module, "-o", module]);
  }
}

/**
 * Writes the site to www/dist.
 * @param {Profile} profile
 * @returns {void}
 */
export function buildSite(profile) {
  buildWasm(profile);
  announce("Building the site into www/dist");
  run([...packageProgram("vite"), "build", "www"]);
}

/**
 * Runs a cargo command on the web crate, for the wasm target.
 * @param {string[]} args
 * @param {import("./process.js").Env} [extraEnv]
 * @returns {void}
 */
export function cargoWasm(args, extraEnv = {}) {
  const { cargo, flags, env } = ensureWasmCompiler();
  const target = ["--package", "macrolab-web", "--target", wasmTarget, "--target-dir", wasmFolder];
  run([cargo, ...args, ...target, ...flags], { ...env, ...extraEnv });
}

// Apart from native builds, because the two may come from different compilers.
const wasmFolder = "target/wasm";
const bindingsFolder = "www/src/wasm";
