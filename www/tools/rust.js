// Finds or installs a Rust compiler for wasm, and the tools that go with it.

import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { aptAdvice, aptInstall } from "./debian.js";
import { announce, attempt, executable, Failure, findProgram, output, root } from "./process.js";

/**
 * @typedef {object} WasmCompiler
 * @property {string} cargo
 * @property {string[]} flags What cargo needs beside the target's name.
 * @property {import("./process.js").Env} env
 */

export const wasmTarget = "wasm32-unknown-unknown";

/** Where the driver puts the programs it installs, so that the user's own stay as they are. */
export const toolsFolder = path.join(root, "target", "tools");

/** @returns {void} */
export function ensureRust() {
  if (output(["cargo", "--version"]) === undefined) {
    throw new Failure("Rust was not found. Install it from https://rustup.rs and try again.");
  }
  if (!isRecentEnough("rustc")) {
    throw new Failure(`MacroLab needs Rust ${minimumRust()} or later. Run: rustup update`);
  }
}

/** @returns {WasmCompiler} */
export function ensureWasmCompiler() {
  ensureRust();
  const compiler = ownCompiler() ?? debianCompiler() ?? addTarget() ?? installDebianCompiler();
  if (compiler) return compiler;
  throw new Failure(
    `Rust's wasm target could not be installed. Run:\n  rustup target add ${wasmTarget}` +
      aptAdvice(debianPackages),
  );
}

/**
 * The path of a program of wasm-bindgen-cli, whose version must be that of the crate.
 * @param {"wasm-bindgen" | "wasm-bindgen-test-runner"} program
 * @returns {string}
 */
export function ensureBindgen(program) {
  const version = capture("Cargo.lock", /name = "wasm-bindgen"\s+version = "(.+)"/);
  const local = path.join(toolsFolder, "bin", executable(program));
  const found = [local, findProgram(program)].find(
    (file) => file && output([file, "--version"])?.split(" ")[1] === version,
  );
  if (found) return found;

  announce(`Installing wasm-bindgen-cli ${version} into target/tools (a few minutes, once)`);
  const install = ["cargo", "install", "wasm-bindgen-cli", "--version", version];
  if (attempt([...install, "--debug", "--force", "--root", toolsFolder])) return local;
  throw new Failure(`wasm-bindgen-cli could not be installed. Run:\n  ${install.join(" ")}`);
}

/**
 * @param {"rustfmt" | "clippy"} component
 * @returns {void}
 */
export function ensureComponent(component) {
  if (output(["cargo", component === "rustfmt" ? "fmt" : component, "--version"])) return;
  announce(`Installing ${component} with rustup`);
  const install = ["rustup", "component", "add", component];
  if (!attempt(install)) {
    throw new Failure(`${component} could not be installed. Run:\n  ${install.join(" ")}`);
  }
}

const debianLinker = "wasm-ld-22";
const debianPackages = ["rustc-web", "cargo-web", "rust-web-src", "lld-22"];

/** @returns {WasmCompiler | undefined} The compiler on PATH, if it has the wasm target. */
function ownCompiler() {
  const library = output(["rustc", "--print", "target-libdir", "--target", wasmTarget]);
  return library && existsSync(library) ? { cargo: "cargo", flags: [], env: {} } : undefined;
}

/** @returns {WasmCompiler | undefined} */
function addTarget() {
  if (!findProgram("rustup")) return undefined;
  announce(`Installing Rust's ${wasmTarget} target with rustup`);
  return attempt(["rustup", "target", "add", wasmTarget]) ? ownCompiler() : undefined;
}

/**
 * Debian's compiler has no wasm library, but it comes with the source to build one.
 * @returns {WasmCompiler | undefined}
 */
function debianCompiler() {
  const [cargo, rustc] = ["/usr/bin/cargo", "/usr/bin/rustc"];
  const sysroot = output([rustc, "--print", "sysroot"]);
  const hasSource = sysroot && existsSync(path.join(sysroot, "lib/rustlib/src/rust/library"));
  if (!hasSource || !existsSync(cargo) || !findProgram(debianLinker) || !isRecentEnough(rustc)) {
    return undefined;
  }
  const env = {
    RUSTC: rustc,
    RUSTDOC: "/usr/bin/rustdoc",
    RUSTC_BOOTSTRAP: "1",
    CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER: debianLinker,
  };
  // Tests would otherwise unwind, and be linked with a second copy of the library.
  return { cargo, flags: ["-Zbuild-std=std,panic_abort", "-Zpanic-abort-tests"], env };
}

/** @returns {WasmCompiler | undefined} */
function installDebianCompiler() {
  return aptInstall(debianPackages) ? debianCompiler() : undefined;
}

/**
 * @param {string} rustc
 * @returns {boolean}
 */
function isRecentEnough(rustc) {
  const version = output([rustc, "--version"])?.split(" ")[1] ?? "";
  return version.localeCompare(minimumRust(), "en", { numeric: true }) >= 0;
}

/** @returns {string} */
export function projectVersion() {
  return capture("Cargo.toml", /^version = "(.+)"/m);
}

/** @returns {string} */
function minimumRust() {
  return capture("Cargo.toml", /rust-version = "(.+)"/);
}

/**
 * @param {string} file
 * @param {RegExp} pattern
 * @returns {string} The pattern's first group.
 */
function capture(file, pattern) {
  const value = pattern.exec(readFileSync(path.join(root, file), "utf8"))?.[1];
  if (!value) throw new Failure(`${file} has nothing that matches ${pattern}.`);
  return value;
}
