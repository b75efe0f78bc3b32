// The command line, timed as whole processes, beside m4 and nasm where they are installed.

import { spawnSync } from "node:child_process";
import { closeSync, mkdirSync, openSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { executable, findProgram, root } from "../process.js";
import { confirm, median, ms } from "./figures.js";
import { calls, statements } from "./workloads.js";

const RUNS = 15;
const CALLS = 100_000;
const folder = path.join(root, "target", "bench");
const macrolab = path.join(root, "target", "release", executable("macrolab"));

/** @returns {import("./figures.js").Row[]} */
export function nativeExpander() {
  const sources = calls(CALLS);
  const own = [macrolab, "expand", "--no-comments", file("calls.asm", sources.macrolab)];
  const peers = [["m4", file("calls.m4", sources.m4)], nasm(sources.nasm)].filter(([name = ""]) =>
    findProgram(name),
  );
  const [time = 0, ...others] = race([own, ...peers], isExpanded);
  const named = peers.map(([name], index) => `${name} ${ms(others[index] ?? 0)}`);
  const ratio = Math.min(...others) / time;
  return [
    {
      what: "Expander, native, 100,000 calls",
      measured:
        peers.length > 0 ? `${ms(time)}; ${named.join(", ")}; ×${ratio.toFixed(1)}` : ms(time),
      target: "×3 the faster peer",
      met: peers.length === 2 ? ratio >= 3 : undefined,
    },
  ];
}

/** @returns {number | undefined} */
export function m4Time() {
  if (!findProgram("m4")) return undefined;
  return race([["m4", file("calls.m4", calls(CALLS).m4)]], isExpanded)[0];
}

/** @returns {import("./figures.js").Row[]} */
export function nativeAssembler() {
  const lines = 50_000;
  const command = [macrolab, "asm", file("statements.asm", statements(lines))];
  const [time = 0] = race([command], (output) => /^E000000$/m.test(output));
  const rate = lines / time / 1000;
  return [
    {
      what: "Assembler, native, 50,000 lines",
      measured: `${ms(time)}: ${rate.toFixed(2)} million lines a second`,
      target: "1 million",
      met: rate >= 1,
    },
  ];
}

/**
 * @param {string} name
 * @param {string} text
 * @returns {string} Its path.
 */
export function file(name, text) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(path.join(folder, name), text);
  return path.join(folder, name);
}

/** @type {(source: string) => string[]} */
const nasm = (source) => ["nasm", "-E", file("calls.nasm", source)];

/** @type {(output: string) => boolean} */
const isExpanded = (output) => output.match(/STA +A\d/g)?.length === CALLS;

/**
 * The commands take turns, so that a busy moment slows them all. Each writes to a file.
 * @param {string[][]} commands
 * @param {(output: string) => boolean} isRight
 * @returns {number[]} The median of each, in milliseconds.
 */
function race(commands, isRight) {
  const rounds = Array.from({ length: RUNS }, (_, round) =>
    commands.map(([program = "", ...args]) => {
      const written = file("output.txt", "");
      const output = openSync(written, "w");
      const start = performance.now();
      const { status } = spawnSync(program, args, { stdio: ["ignore", output, "inherit"] });
      const time = performance.now() - start;
      closeSync(output);
      confirm(status === 0, `${program} succeeds`);
      if (round === 0) confirm(isRight(readFileSync(written, "utf8")), `${program} does the work`);
      return time;
    }),
  );
  return commands.map((_, index) => median(rounds.map((times) => times[index] ?? 0)));
}
