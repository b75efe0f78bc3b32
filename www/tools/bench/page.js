// The page as a student uses it.

import { confirm, growth, median, ms, percentile, sample } from "./figures.js";
import { inFreshBrowser, lastStep, withProgram, workClock } from "./tab.js";
import { calls, coursework, longTrace, loops } from "./workloads.js";

/** @typedef {import("./figures.js").Row} Row */
/** @typedef {import("./tab.js").Page} Page */

/** @type {(what: string, samples: number[]) => Row} */
const withinAFrame = (what, samples) => ({
  what,
  measured: `${ms(percentile(samples, 0.95))} at the 95th percentile, median ${ms(median(samples))}`,
  target: "16 ms",
  met: percentile(samples, 0.95) <= 16,
});

/** @returns {Promise<Row[]>} */
export async function keystrokes() {
  const [usual, long] = [await typeInto(coursework(500)), await typeInto(coursework(5000))];
  const bare = await inFreshBrowser(typeIntoTextarea);
  return [
    withinAFrame("Keystroke to updated panes, 500 lines", usual),
    {
      ...withinAFrame("For scale: a keystroke in a bare textarea", bare),
      target: "",
      met: undefined,
    },
    growth("typing in 500 to 5,000 lines", { time: [median(usual), median(long)] }),
  ];
}

/**
 * Types ten statements into the first macro's body, so that each key changes every table.
 * @param {string} source
 * @returns {Promise<number[]>}
 */
function typeInto(source) {
  return withProgram(source, async (page) => {
    const before = await lastStep(page);
    await page
      .locator(".cm-line", { hasText: /^\s+JEQ/ })
      .first()
      .click();
    await page.keyboard.press("End");
    const time = await workClock(page);
    const keys = [..."\nLDX\t#&CHAR+1".repeat(10)].map((key) => (key === "\n" ? "Enter" : key));
    const samples = await sample(keys.length, (index) =>
      time(() => page.keyboard.press(keys[index]?.replace("\t", "Space") ?? "")),
    );
    confirm((await lastStep(page)) > before, "the panes follow the typing");
    return samples;
  });
}

/**
 * What the browser spends on a key without MacroLab, which tells how quick the machine is.
 * @param {Page} page
 * @returns {Promise<number[]>}
 */
async function typeIntoTextarea(page) {
  await page.setContent('<textarea rows="30" cols="60"></textarea>');
  await page.locator("textarea").fill(coursework(500));
  const time = await workClock(page);
  return sample(60, () => time(() => page.keyboard.press("A")));
}

/** @returns {Promise<Row[]>} */
export async function seeking() {
  return [
    ...(await seekIn(longTrace(), "21 lines with loops")),
    ...(await seekIn(calls(91_000).macrolab, "a file of 91,000 calls")),
  ];
}

/**
 * @param {string} source
 * @param {string} name
 * @returns {Promise<Row[]>}
 */
function seekIn(source, name) {
  /** @type {(page: Page) => Promise<void>} */
  const watchTasks = (page) =>
    page.evaluate(() => {
      new PerformanceObserver((tasks) => {
        for (const { duration } of tasks.getEntries())
          performance.mark("long", { detail: duration });
      }).observe({ type: "longtask" });
    });
  /** @type {(page: Page) => Promise<Row[]>} */
  const seek = async (page) => {
    const steps = await lastStep(page);
    confirm(steps >= 1_000_000, "the trace has a million steps");
    await page.waitForTimeout(1000);
    const long = await page.evaluate(() =>
      performance.getEntriesByName("long").map((mark) => Number(Reflect.get(mark, "detail"))),
    );
    const timeline = page.locator(".timeline");
    const box = await timeline.boundingBox();
    confirm(box, "the timeline is shown");
    const time = await workClock(page);
    const seen = new Set();
    const samples = await sample(100, async (index) => {
      const share = ((index + 1) * 0.618) % 1;
      const taken = await time(() => page.mouse.click(box.x + box.width * share, box.y + 10));
      seen.add(await timeline.getAttribute("aria-valuenow"));
      return taken;
    });
    confirm(seen.size > 90, "each click moves");
    return [
      withinAFrame(`Seek in a million steps, from ${name}`, samples),
      {
        what: "Longest task while that program is opened and traced",
        measured: long.length > 0 ? ms(Math.max(...long)) : "under 50 ms",
        target: "50 ms",
        met: long.length === 0,
      },
    ];
  };
  return withProgram(source, seek, watchTasks);
}

/** @returns {Promise<Row[]>} */
export async function machine() {
  const runs = await sample(3, () => withProgram(loops(80_000), runAndGoBack));
  const rate = median(runs.map(({ rate }) => rate));
  return [
    {
      what: "Emulator in the page, able to go back",
      measured: `${rate.toFixed(0)} million instructions a second`,
      target: "250 million",
      met: rate >= 250,
    },
    withinAFrame(
      "One step back, after 640 million",
      runs.flatMap(({ backs }) => backs),
    ),
  ];
}

/**
 * @param {Page} page
 * @returns {Promise<{ rate: number, backs: number[] }>}
 */
async function runAndGoBack(page) {
  const count = async () =>
    Number((await page.locator(".run-count").innerText()).replace(/\D/g, ""));
  await page.getByRole("tab", { name: "Run" }).click();
  const run = page.getByRole("button", { name: "Run", exact: true });
  const taken = await run.evaluate(async (button) => {
    await new Promise((settled) => setTimeout(settled, 500));
    const start = performance.now();
    button.dispatchEvent(new MouseEvent("click"));
    while (!document.querySelector(".run-sentence")?.textContent?.includes("has ended")) {
      await new Promise(requestAnimationFrame);
    }
    return performance.now() - start;
  });
  const executed = await count();
  const time = await workClock(page);
  const backs = await sample(30, () => time(() => page.keyboard.press("Shift+F7")));
  confirm((await count()) === executed - backs.length, "each Back undoes one instruction");
  return { rate: executed / taken / 1000, backs };
}
