// Rust to wasm, wasm to bindings, and both to the static site.

import { packageProgram } from "./packages.js";
import { announce, run } from "./process.js";
import { ensureBindgen, ensureWasmCompiler, wasmTarget } from "./rust.js";

/** @typedef {"release" | "wasm-dev"} Profile A profile of Cargo.toml. */

/** Each with its target in `web`, and its profile and options of wasm-opt in a release. */
const MODULES = [
  {
    name: "macrolab_web",
    // Cargo leaves out link-time optimisation for a crate that is also a Rust library.
    target: ["--lib", "--crate-type", "cdylib"],
    release: "release",
    options: ["-Os"],
  },
  {
    name: "macrolab_decode",
    target: ["--bin", "macrolab_decode"],
    release: "small",
    options: ["-Oz"],
  },
];

/** The engine has no use for the feature, but with it both modules share one build of `core`. */
const CRATE = ["--package", "macrolab-web", "--features", "decoder"];

/**
 * Writes the wasm modules, their bindings and their types to www/src/wasm.
 * @param {Profile} profile
 * @returns {void}
 */
export function buildWasm(profile) {
  ensureWasmCompiler();
  const bindgen = ensureBindgen("wasm-bindgen");
  announce(`Building the wasm modules (${profile})`);
  for (const { name, target, release, options } of MODULES) {
    const chosen = profile === "release" ? release : profile;
    cargoWasm(["rustc", ...CRATE, ...target, "--profile", chosen]);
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
