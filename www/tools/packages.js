// The npm packages, and the programs that come with them.

import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { announce, attempt, Failure, output, root } from "./process.js";

/** @typedef {Record<string, { version?: string, optional?: boolean }>} LockedPackages */

/**
 * Brings node_modules in line with the lock file.
 * @returns {void}
 */
export function ensurePackages() {
  const installed = lockedPackages("node_modules/.package-lock.json");
  const complete = Object.entries(lockedPackages("package-lock.json")).every(
    ([name, { version, optional }]) => !name || optional || installed[name]?.version === version,
  );
  if (complete && (!installed["node_modules/vite"] || canLoadVite())) return;
  announce("Installing the npm packages into node_modules");
  if (!attempt([...npm(), "ci", "--include=dev"])) {
    throw new Failure("The npm packages could not be installed. Check the network and run: npm ci");
  }
}

/**
 * Its compiled parts are optional to npm, so they are missing after an install under another Node
 * or on another system, although every listed package is there.
 * @returns {boolean}
 */
function canLoadVite() {
  const load = ["--input-type=module", "--eval", 'await import("vite")'];
  return output([process.execPath, ...load]) !== undefined;
}

/**
 * The command for a package's program. The launchers in node_modules/.bin need a shell on Windows.
 * @param {string} packageName
 * @param {string} [program]
 * @returns {string[]}
 */
export function packageProgram(packageName, program = packageName) {
  const folder = path.join(root, "node_modules", packageName);
  /** @type {{ bin: Record<string, string> }} */
  const { bin } = JSON.parse(readFileSync(path.join(folder, "package.json"), "utf8"));
  return [process.execPath, path.join(folder, bin[program] ?? program)];
}

/** @returns {string[]} The command for npm, whose own launcher also needs a shell on Windows. */
export function npm() {
  const script = process.env.npm_execpath;
  return script?.endsWith("npm-cli.js") ? [process.execPath, script] : ["npm"];
}

/**
 * @param {string} lockFile
 * @returns {LockedPackages}
 */
function lockedPackages(lockFile) {
  const file = path.join(root, lockFile);
  return existsSync(file) ? JSON.parse(readFileSync(file, "utf8")).packages : {};
}
