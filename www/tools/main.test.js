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

const testing = { ...rust, "wasm-bindgen-test-runner": rust["wasm-bindgen"] };

test("the site is published only after its tests", () => {
  const workflow = fs.readFileSync(path.join(root, ".github/workflows/pages.yml"), "utf8");
  assert.match(workflow, /run: bash \.ci\/run\n.*upload-pages-artifact.*needs: build/s);
});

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

  test("names the wasm test runner in a way that survives a blank in its path", () => {
    const { status, calls } = drive("test:wasm", { ...testing, chromium: "", chromedriver: "" });
    assert.equal(status, 0);
    const [runner, ...rest] = JSON.parse(/--config \S+\.runner=(\[.*\])/.exec(calls)?.[1] ?? "[]");
    assert.match(runner, /macrolab driver .*wasm-bindgen-test-runner$/);
    assert.deepEqual(rest, []);
  });

  test("refuses each Node that cannot run Vite, before it installs anything", () => {
    for (const node of ["18.20.0", "20.18.3", "21.0.0", "21.7.3", "22.0.0", "22.11.0"]) {
      const { status, printed, calls } = drive("wasm", rust, { node });
      assert.deepEqual([status, calls], [1, ""]);
      assert.match(printed, new RegExp(`needs Node 22.12 or later.*This is ${node}`));
    }
    for (const node of ["20.19.0", "22.12.0", "24.16.0"]) {
      assert.equal(drive("wasm", rust, { node }).status, 0);
    }
  });

  test("installs the packages again when Vite cannot load", () => {
    const lock = JSON.stringify({ packages: { "node_modules/vite": { version: "1.0.0" } } });
    /** @type {(vite: string) => string} */
    const callsWith = (vite) => {
      const files = {
        "package-lock.json": lock,
        "node_modules/.package-lock.json": lock,
        "node_modules/vite/index.js": vite,
      };
      return drive("wasm", { ...rust, npm: "" }, { files }).calls;
    };
    assert.match(callsWith(`require("a-missing-binding")`), /^npm ci/);
    assert.doesNotMatch(callsWith(""), /npm ci/);
  });

  test("downloads Chrome with an installer that suits Node, and shows why that fails", () => {
    const npm = `if (fs.existsSync(home + "/target/tools/chrome")) process.exit(1);
      console.error("The disk is full."); process.exit(1)`;
    const files = { "target/tools/chrome/half-unpacked": "" };
    for (const [node, version] of Object.entries({ "20.19.0": 2, "24.16.0": 3 })) {
      const { printed, calls } = drive("test:wasm", { ...testing, npm }, { node, files });
      assert.match(calls, new RegExp(`@puppeteer/browsers@${version} .*install chrome@stable`));
      assert.match(printed, /The disk is full.*The tests need Chrome/s);
    }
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
 * @param {{ node?: string, files?: Record<string, string> }} [machine] Its Node, and more files.
 * @returns {{ status: number | null, printed: string, calls: string }}
 */
function drive(task, programs, { node = process.versions.node, files: more } = {}) {
  const home = fs.mkdtempSync(path.join(sandbox, "machine"));
  fs.cpSync(path.join(root, "www/tools"), path.join(home, "www/tools"), { recursive: true });
  const files = {
    "www/tools/package.json": `{ "type": "module" }`,
    "Cargo.toml": `rust-version = "1.95"`,
    "Cargo.lock": `name = "wasm-bindgen"\nversion = "0.2.1"`,
    "version.cjs": `Object.defineProperty(process.versions, "node", { value: "${node}" })`,
    calls: "",
    ...more,
  };
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(home, name)), { recursive: true });
    fs.writeFileSync(path.join(home, name), text);
  }
  for (const [name, body] of Object.entries(programs)) {
    const script = `#!${process.execPath}
      const fs = require("node:fs"), home = __dirname, args = process.argv.slice(2).join(" ");
      fs.appendFileSync(home + "/calls", "${name} " + args + "\\n");
      ${body}`;
    fs.writeFileSync(path.join(home, name), script, { mode: 0o755 });
  }
  const args = ["--require", "./version.cjs", "www/tools/main.js", task];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd: home,
    env: { PATH: home },
    encoding: "utf8",
  });
  const calls = fs.readFileSync(path.join(home, "calls"), "utf8");
  return { status, printed: stdout + stderr, calls };
}
