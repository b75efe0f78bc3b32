// Runs a copy of the driver on a pretend machine, whose programs only record how they were called.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { after, describe, test } from "node:test";
import { isRoot, root } from "./process.js";

const sandbox = fs.mkdtempSync(path.join(os.tmpdir(), "macrolab driver "));
after(() => fs.rmSync(sandbox, { recursive: true }));

/** Each program's body, in JavaScript. `args` is its command line and `home` the machine's folder. */
const rust = {
  cargo: "",
  rustc: `console.log(args === "--version" ? "rustc 1.100.0" : home + "/wasm-library")`,
  rustup: `fs.mkdirSync(home + "/wasm-library")`,
  "wasm-bindgen": `console.log("wasm-bindgen 0.2.1")`,
};

// Windows cannot start a script as if it were a program.
describe("the driver", { skip: process.platform === "win32" }, () => {
  test("adds the wasm target with rustup, says so, and builds with the user's cargo", () => {
    const { status, printed, calls } = drive("wasm", rust);
    assert.equal(status, 0);
    assert.match(printed, /Installing Rust's wasm32-unknown-unknown target/);
    assert.match(calls, /rustup target add wasm32-unknown-unknown\n.*cargo rustc /s);
    assert.doesNotMatch(calls, /build-std|cargo install/);
  });

  test("names the fix when the target cannot be added", () => {
    const { status, printed, calls } = drive("wasm", { ...rust, rustup: "process.exit(1)" });
    assert.equal(status, 1);
    assert.match(printed, /Run:\n {2}rustup target add wasm32-unknown-unknown/);
    assert.doesNotMatch(calls, /cargo rustc/);
  });

  test("falls back on Debian's packages as root, and otherwise names them", () => {
    const programs = { ...rust, rustup: "process.exit(1)", "apt-get": "" };
    const { printed, calls } = drive("wasm", programs);
    assert.equal(/rustup target add.*apt-get install .*rust-web-src/s.test(calls), isRoot());
    assert.match(printed, /sudo apt-get install .*rust-web-src/);
  });

  test("installs the locked wasm-bindgen when the one on PATH is another version", () => {
    const cargo = `if (args.startsWith("install")) process.exit(1)`;
    const programs = { ...rust, cargo, "wasm-bindgen": `console.log("wasm-bindgen 0.2.10")` };
    const { status, printed, calls } = drive("wasm", programs);
    assert.equal(status, 1);
    assert.match(calls, /cargo install wasm-bindgen-cli --version 0\.2\.1 .*--root .*tools/);
    assert.match(printed, /Run:\n {2}cargo install wasm-bindgen-cli/);
  });

  test("says where to get Rust, or a newer one", () => {
    assert.match(drive("wasm", {}).printed, /Rust was not found.*rustup\.rs/);
    const old = { ...rust, rustc: `console.log("rustc 1.9.0")` };
    assert.match(drive("wasm", old).printed, /needs Rust 1\.95 or later\. Run: rustup update/);
  });

  test("fails when a step fails", () => {
    const cargo = `if (args.startsWith("rustc")) process.exit(101)`;
    const { status, printed } = drive("wasm", { ...rust, cargo });
    assert.equal(status, 1);
    assert.match(printed, /exit status 101\):\n {2}cargo rustc/);
  });

  test("lists its tasks when given another", () => {
    const { status, printed } = drive("toString", {});
    assert.equal(status, 1);
    assert.match(printed, /Name one of these tasks: start, /);
  });
});

/**
 * @param {string} task
 * @param {Record<string, string>} programs All that is on PATH.
 * @returns {{ status: number | null, printed: string, calls: string }}
 */
function drive(task, programs) {
  const home = fs.mkdtempSync(path.join(sandbox, "machine"));
  fs.cpSync(path.join(root, "tools"), path.join(home, "tools"), { recursive: true });
  const files = {
    "tools/package.json": `{ "type": "module" }`,
    "Cargo.toml": `rust-version = "1.95"`,
    "Cargo.lock": `name = "wasm-bindgen"\nversion = "0.2.1"`,
    calls: "",
  };
  for (const [name, text] of Object.entries(files)) fs.writeFileSync(path.join(home, name), text);
  for (const [name, body] of Object.entries(programs)) {
    const script = `#!${process.execPath}
      const fs = require("node:fs"), home = __dirname, args = process.argv.slice(2).join(" ");
      fs.appendFileSync(home + "/calls", "${name} " + args + "\\n");
      ${body}`;
    fs.writeFileSync(path.join(home, name), script, { mode: 0o755 });
  }
  const { status, stdout, stderr } = spawnSync(process.execPath, ["tools/main.js", task], {
    cwd: home,
    env: { PATH: home },
    encoding: "utf8",
  });
  const calls = fs.readFileSync(path.join(home, "calls"), "utf8");
  return { status, printed: stdout + stderr, calls };
}
