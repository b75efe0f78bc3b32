// The first visit: what it weighs, and how soon it can be used.

import { confirm, median, ms, sample } from "./figures.js";
import { inFreshBrowser } from "./tab.js";

/** @typedef {import("./tab.js").Page} Page */

/** @returns {Promise<import("./figures.js").Row[]>} */
export async function firstLoad() {
  const needed = await inFreshBrowser(weighFirstStep);
  const whole = await inFreshBrowser(async (page, address) => {
    await stepAtOnce(page, address, "editing");
    return weight(page);
  });
  /** @type {(until: "stepping" | "editing") => Promise<number>} */
  const slowly = async (until) =>
    median(await sample(5, () => inFreshBrowser((...tab) => loadSlowly(...tab, until))));
  const [stepping, editing] = [await slowly("stepping"), await slowly("editing")];
  return [
    {
      what: "First load, gzipped, before the first step",
      measured: `${needed.toFixed(0)} KiB; ${whole.toFixed(0)} KiB with the editor, which follows`,
      target: "",
      met: undefined,
    },
    {
      what: "First step taken, with the CPU slowed 4 times",
      measured: `${ms(stepping)}; editable at ${ms(editing)}`,
      target: "1 s",
      met: editing <= 1000,
    },
  ];
}

/**
 * Takes a step with only the font and the files that the page itself names.
 * @param {Page} page
 * @param {string} address
 * @returns {Promise<number>}
 */
async function weighFirstStep(page, address) {
  const html = await (await fetch(address)).text();
  /** @type {(url: URL) => boolean} */
  const isLater = ({ pathname }) => !html.includes(pathname) && !pathname.endsWith(".woff2");
  await page.route(isLater, (route) => route.abort());
  await stepAtOnce(page, address, "stepping");
  return weight(page);
}

/**
 * @param {Page} page
 * @param {string} address
 * @param {"stepping" | "editing"} until
 * @returns {Promise<number>}
 */
async function loadSlowly(page, address, until) {
  const protocol = await page.context().newCDPSession(page);
  await protocol.send("Emulation.setCPUThrottlingRate", { rate: 4 });
  return stepAtOnce(page, address, until);
}

/**
 * Presses Step as soon as there is one.
 * @param {Page} page
 * @param {string} address
 * @param {"stepping" | "editing"} until
 * @returns {Promise<number>} When the next step was painted, and the editor too if wanted.
 */
async function stepAtOnce(page, address, until) {
  await page.addInitScript(async (withEditor) => {
    const step = () => document.querySelector(".timeline")?.getAttribute("aria-valuenow");
    while (!step()) await new Promise(requestAnimationFrame);
    const first = step();
    document.querySelector(".transport .primary")?.dispatchEvent(new MouseEvent("click"));
    while (step() === first || (withEditor && !document.querySelector(".cm-line"))) {
      await new Promise(requestAnimationFrame);
    }
    setTimeout(() => console.log("ready", performance.now()));
  }, until === "editing");
  // Asking the page would slow it down.
  const ready = page.waitForEvent("console", (message) => message.text().startsWith("ready"));
  await page.goto(address, { waitUntil: "commit" });
  return Number((await ready).text().split(" ")[1]);
}

/**
 * @param {Page} page
 * @returns {Promise<number>} Of all that has come, in KiB.
 */
async function weight(page) {
  const files = await page.evaluate(async () => {
    await document.fonts.ready;
    return performance
      .getEntries()
      .filter((entry) => entry instanceof PerformanceResourceTiming)
      .map(({ name, encodedBodySize }) => ({ name, size: encodedBodySize }));
  });
  for (const kind of [".js", ".css", ".wasm", ".woff2"]) {
    const isCounted = files.some(({ name, size }) => name.endsWith(kind) && size > 0);
    confirm(isCounted, `a ${kind} file is counted`);
  }
  return files.reduce((sum, { size }) => sum + size, 0) / 1024;
}
