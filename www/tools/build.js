// Rust to wasm, wasm to bindings, and both to the static site.

import { packageProgram } from "./packages.js";
import { announce, run } from "./process.js";
import { ensureBindgen, ensureWasmCompiler, wasmTarget } from "./rust.js";

/** @typedef {"release" | "wasm-dev"} Profile A profile of Cargo.toml. */

/** Functions that stay apart compress better. */
const SMALLEST = ["-Oz", "--one-caller-inline-max-function-size=0"];

/** Each with its profile and its options of wasm-opt in a release. */
const MODULES = [
  { crate: "macrolab-starter", release: "small", options: SMALLEST },
  { crate: "macrolab-decode", release: "small", options: SMALLEST },
  { crate: "macrolab-web", release: "release", options: ["-Os"] },
];

/**
 * Writes the wasm modules, their bindings and their types to www/src/wasm.
 * @param {Profile} profile
 * @returns {void}
 */
export function buildWasm(profile) {
  ensureWasmCompiler();
  const bindgen = ensureBindgen("wasm-bindgen");
  announce(`Building the wasm modules (${profile})`);
  for (const { crate, release, options } of MODULES) {
    const chosen = profile === "release" ? release : profile;
    // Cargo leaves out link-time optimisation for a crate that is also a Rust library.
    cargoWasm(["rustc", "--package", crate, "--crate-type", "cdylib", "--profile", chosen]);
    const name = crate.replace("-", "_");
    const compiled = `${wasmFolder}/${wasmTarget}/${chosen}/${name}.wasm`;
    run([bindgen, "--target", "web", "--out-dir", bindingsFolder, compiled]);
    if (profile !== "release") continue;
    const module = `${bindingsFolder}/${name}_bg.wasm`;
    const optimiser = packageProgram("binaryen", "wasm-opt");
    run([...optimiser, ...options, "--strip-debug", module, "-o", module]);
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
 * Runs a cargo command for the wasm target.
 * @param {string[]} args
 * @param {import("./process.js").Env} [extraEnv]
 * @returns {void}
 */
export function cargoWasm(args, extraEnv = {}) {
  const { cargo, flags, env } = ensureWasmCompiler();
  const target = ["--target", wasmTarget, "--target-dir", wasmFolder];
  run([cargo, ...args, ...target, ...flags], { ...env, ...extraEnv });
}

// Apart from native builds, because the two may come from different compilers.
const wasmFolder = "target/wasm";
const bindingsFolder = "www/src/wasm";
