// The wasm module in Chromium, without the page. It works in slices, as it does for the page.

import { confirm, growth, median, ms, sample } from "./figures.js";
import { m4Time } from "./native.js";
import { inFreshBrowser } from "./tab.js";
import { calls, loops, macros, statements } from "./workloads.js";

/** @typedef {import("./figures.js").Row} Row */
/** @typedef {"expand" | "assemble" | "run"} Stage */

/** @returns {Promise<Row[]>} */
export async function tracedExpander() {
  const source = calls(100_000).macrolab;
  const [first, again] = [
    await typical(5, source, "expand"),
    await typical(5, source, "expand", 1),
  ];
  confirm(first.steps > 1_000_000, "every step is recorded");
  const m4 = m4Time();
  /** @type {(what: string, time: number) => Row} */
  const besideM4 = (what, time) => ({
    what,
    measured: m4 ? `${ms(time)}; native m4 ${ms(m4)}` : ms(time),
    target: "no slower than m4",
    met: m4 ? time <= m4 : undefined,
  });
  return [
    besideM4("Expander in Chromium, with the full trace, in a new tab", first.time),
    besideM4("The same a second time, as after an edit", again.time),
  ];
}

/** @returns {Promise<Row[]>} */
export async function engineGrowth() {
  /** @type {[string, (size: number) => string, number, Stage][]} */
  const workloads = [
    ["20,000 to 200,000 calls", (size) => calls(size).macrolab, 20_000, "expand"],
    ["1,000 to 10,000 macros", macros, 1000, "expand"],
    ["30,000 to 300,000 lines assembled", statements, 30_000, "assemble"],
    ["160 to 1,600 million instructions", loops, 20_000, "run"],
  ];
  const rows = [];
  for (const [what, make, size, stage] of workloads) {
    const small = await typical(3, make(size), stage);
    const large = await typical(3, make(10 * size), stage);
    rows.push(growth(what, { time: [small.time, large.time], memory: [small.bytes, large.bytes] }));
  }
  return rows;
}

/**
 * @param {number} runs Each has a browser of its own.
 * @param {string} source
 * @param {Stage} stage
 * @param {number} [before] How often that browser has done the job already.
 * @returns {ReturnType<typeof work>}
 */
async function typical(runs, source, stage, before = 0) {
  const all = await sample(runs, () =>
    inFreshBrowser(async (page, address) => {
      await page.goto(`${address}wasm/blank.html`);
      await sample(before, () => page.evaluate(work, { source, stage }));
      return page.evaluate(work, { source, stage });
    }),
  );
  confirm(all[0]?.isSound, "the program has no errors");
  return { ...all[0], time: median(all.map(({ time }) => time)) };
}

/**
 * Runs in the browser.
 * @param {{ source: string, stage: Stage }} job
 * @returns {Promise<{ time: number, bytes: number, steps: number, isSound: boolean }>}
 */
async function work({ source, stage }) {
  /** @type {typeof import("../../src/wasm/macrolab_web.js")} */
  const engine = await import(`${location.origin}/wasm/macrolab_web.js`);
  const { memory } = await engine.default();
  const start = performance.now();
  const session = new engine.Session(source);
  let progress = session.advance(8);
  while (!progress.done) progress = session.advance(8);
  let problems = session.diagnostics();
  if (stage !== "expand") {
    const assembling = new engine.Assembling(session, false);
    while (assembling.advance(8));
    const linked = new engine.Linked(assembling, undefined, []);
    problems = linked.problems();
    const runner = stage === "run" ? new engine.Runner(linked) : undefined;
    runner?.start("run");
    while (runner?.work(8) === false);
  }
  const time = performance.now() - start;
  session.free();
  return {
    time,
    bytes: memory.buffer.byteLength,
    steps: progress.lastStep,
    isSound: problems.list.length === 0,
  };
}
