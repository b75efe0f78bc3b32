// The built site in Chromium, served as a static host would, and the clock that its rows use.

import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { chromium } from "@playwright/test";
import { chromeFlags, findChrome } from "../browser.js";
import { root } from "../process.js";
import { file } from "./native.js";

/** @typedef {import("@playwright/test").Page} Page */

/** @type {Record<string, string>} */
const TYPES = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".wasm": "application/wasm",
  ".svg": "image/svg+xml",
};

/** @type {Map<string, Buffer>} */
const packed = new Map();

/** `/` is the site, and `/wasm/` the engine without it. */
const server = createServer(async ({ url = "/" }, response) => {
  const name = path.posix.normalize(url === "/" ? "/index.html" : url);
  const onDisk = path.join(root, "www", name.startsWith("/wasm/") ? "src" : "dist", name);
  const body = packed.get(name) ?? gzipSync(await readFile(onDisk).catch(() => ""), { level: 9 });
  packed.set(name, body);
  const type = TYPES[path.extname(name)] ?? "application/octet-stream";
  response.writeHead(200, { "content-type": type, "content-encoding": "gzip" }).end(body);
});

/**
 * Runs `use` in a browser of its own, so that nothing is cached or compiled yet.
 * @template Result
 * @param {(page: Page, address: string) => Promise<Result>} use
 * @returns {Promise<Result>}
 */
export async function inFreshBrowser(use) {
  if (!server.listening)
    await new Promise((ready) => server.listen(0, "127.0.0.1", () => ready(0)));
  server.unref();
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  const browser = await chromium.launch({ executablePath: findChrome(), args: chromeFlags });
  try {
    const viewport = { width: 1366, height: 768 };
    const page = await browser.newPage({ viewport, serviceWorkers: "block" });
    page.setDefaultTimeout(120_000);
    // A browser that is still starting takes both cores, as a student's does not.
    await page.waitForTimeout(1500);
    return await use(page, `http://127.0.0.1:${port}/`);
  } finally {
    await browser.close();
  }
}

/**
 * Opens the site, and then this program as a file.
 * @template Result
 * @param {string} source
 * @param {(page: Page) => Promise<Result>} use
 * @param {(page: Page) => Promise<unknown>} [before] Runs just before the file is opened.
 * @returns {Promise<Result>}
 */
export function withProgram(source, use, before) {
  return inFreshBrowser(async (page, address) => {
    await page.goto(address, { waitUntil: "networkidle" });
    const first = await lastStep(page);
    await before?.(page);
    await page.locator("input[type=file]").setInputFiles(file("opened.asm", source));
    await page.waitForFunction((old) => {
      const last = document.querySelector(".timeline")?.getAttribute("aria-valuemax");
      return Number(last) > 0 && Number(last) !== old;
    }, first);
    return use(page);
  });
}

/** @type {(page: Page) => Promise<number>} */
export const lastStep = async (page) =>
  Number(await page.locator(".timeline").getAttribute("aria-valuemax"));

/**
 * Times what an input costs the page's main thread: script, style, layout and paint.
 * @param {Page} page
 * @returns {Promise<(input: () => Promise<unknown>) => Promise<number>>}
 */
export async function workClock(page) {
  const protocol = await page.context().newCDPSession(page);
  await protocol.send("Performance.enable", { timeDomain: "threadTicks" });
  const busy = async () => {
    const { metrics } = await protocol.send("Performance.getMetrics");
    return 1000 * (metrics.find(({ name }) => name === "TaskDuration")?.value ?? Number.NaN);
  };
  return async (input) => {
    const start = await busy();
    await input();
    // The pace of a quick typist, and time for whatever the page puts off.
    await new Promise((later) => setTimeout(later, 100));
    return (await busy()) - start;
  };
}

/** @returns {Promise<string>} */
export function browserVersion() {
  return inFreshBrowser(async (page) => page.context().browser()?.version() ?? "");
}
