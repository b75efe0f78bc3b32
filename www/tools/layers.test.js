import assert from "node:assert/strict";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { test } from "node:test";
import { layerFaults } from "./layers.js";

/** @type {(files: Record<string, string>) => string[]} */
function faultsOf(files) {
  const top = fs.mkdtempSync(path.join(os.tmpdir(), "macrolab layers "));
  for (const [name, text] of Object.entries({ "high/index.ts": "", ...files })) {
    fs.mkdirSync(path.dirname(path.join(top, name)), { recursive: true });
    fs.writeFileSync(path.join(top, name), text);
  }
  const faults = layerFaults(top, ["low", "high/part", "high"]);
  fs.rmSync(top, { recursive: true });
  return faults;
}

test("a folder may import itself, a lower one and a package", () => {
  const text = `import "./index"; import "./part/b"; import "../low/c"; import "preact";`;
  assert.deepEqual(faultsOf({ "high/a.ts": text }), []);
});

test("every way to import a higher folder is found", () => {
  for (const text of [
    `import { b } from "../high/b";`,
    `import type { B } from "../high/b";`,
    `import "../high/b.css";`,
    `import { b } from "../high";`,
    `export * from "../high/b";`,
    `export { b } from "../high/b";`,
    `const load = () => <p onClick={() => import("../high/b")} />;`,
    `type B = typeof import("../high/b");`,
  ]) {
    assert.match(
      faultsOf({ "low/a.tsx": text }).join(),
      /^low\/a.tsx .* high lies above low/,
      text,
    );
  }
});

test("a subfolder may not import the folder that uses it", () => {
  assert.match(
    faultsOf({ "high/part/a.ts": `import "../b";` }).join(),
    /high lies above high\/part/,
  );
});

test("a new folder must be given a place", () => {
  assert.match(faultsOf({ "new/a.ts": "" }).join(), /^new has no place/);
});
