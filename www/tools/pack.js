// Packs www/dist as target/macrolab-VERSION.zip. A program of its own, as it needs an npm package.

import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { zipSync } from "fflate";
import { root } from "./process.js";
import { projectVersion } from "./rust.js";

const site = path.join(root, "www", "dist");
/** @type {import("fflate").Zippable} */
const files = { "macrolab/LICENSE": readFileSync(path.join(root, "LICENSE")) };
for (const name of readdirSync(site, { recursive: true, encoding: "utf8" }).sort()) {
  const file = path.join(site, name);
  if (statSync(file).isDirectory()) continue;
  files[`macrolab/${name.replaceAll(path.sep, "/")}`] = readFileSync(file);
}

const archive = path.join("target", `macrolab-${projectVersion()}.zip`);
mkdirSync(path.join(root, "target"), { recursive: true });
writeFileSync(path.join(root, archive), zipSync(files, { level: 9 }));
console.log(`Wrote ${archive}`);
