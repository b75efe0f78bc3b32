// Starting other programs, without a shell, so that the driver behaves alike on every system.

import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

/** @typedef {Record<string, string>} Env Variables added to the driver's own environment. */

/** The repository's top folder, where every command runs. */
export const root = fileURLToPath(new URL("../..", import.meta.url));

/** A problem for the user to mend. Its message is printed without a stack trace. */
export class Failure extends Error {}

/**
 * @param {string} message
 * @returns {void}
 */
export function announce(message) {
  console.log(`\n==> ${message}`);
}

/**
 * Runs a program with its output shown, and tells whether it succeeded.
 * @param {string[]} command
 * @param {Env} [env]
 * @returns {boolean}
 */
export function attempt(command, env = {}) {
  return spawn(command, env, "inherit").status === 0;
}

/**
 * Runs a program with its output shown, and stops the driver if it fails.
 * @param {string[]} command
 * @param {Env} [env]
 * @returns {void}
 */
export function run(command, env = {}) {
  const { status, signal, error } = spawn(command, env, "inherit");
  if (status === 0) return;
  const reason = error?.message ?? signal ?? `exit status ${status}`;
  throw new Failure(`This command failed (${reason}):\n  ${command.join(" ")}`);
}

/**
 * What a program prints, or `undefined` if it is missing or fails.
 * @param {string[]} command
 * @param {"hidden" | "shown"} [errors] What becomes of its standard error.
 * @returns {string | undefined}
 */
export function output(command, errors = "hidden") {
  const stderr = errors === "shown" ? "inherit" : "pipe";
  const { status, stdout } = spawn(command, {}, ["pipe", "pipe", stderr]);
  return status === 0 ? stdout.trim() : undefined;
}

/**
 * The path of the first of these programs that is on PATH.
 * @param {string[]} names
 * @returns {string | undefined}
 */
export function findProgram(...names) {
  const folders = (process.env.PATH ?? "").split(path.delimiter).filter(Boolean);
  return names
    .flatMap((name) => folders.map((folder) => path.join(folder, executable(name))))
    .find(existsSync);
}

/**
 * @param {string} name
 * @returns {string} The program's file name on this system.
 */
export function executable(name) {
  return process.platform === "win32" ? `${name}.exe` : name;
}

/** @returns {boolean} */
export function isRoot() {
  return process.getuid?.() === 0;
}

/**
 * @param {string[]} command
 * @param {Env} env
 * @param {import("node:child_process").StdioOptions} stdio
 * @returns {import("node:child_process").SpawnSyncReturns<string>}
 */
function spawn([program = "", ...args], env, stdio) {
  return spawnSync(program, args, {
    cwd: root,
    env: { ...process.env, ...env },
    encoding: "utf8",
    stdio,
  });
}
