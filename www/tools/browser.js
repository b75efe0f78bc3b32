// Finds or installs the browsers and the chromedriver that the tests run in.

import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { aptAdvice, aptInstall } from "./debian.js";
import { isNodeAtLeast } from "./node.js";
import { npm } from "./packages.js";
import { announce, Failure, findProgram, isRoot, output } from "./process.js";
import { toolsFolder } from "./rust.js";

/** @typedef {{ chrome: string, chromedriver: string }} Browser */

/** Keeps the browser from calling anything but the page under test. */
export const chromeFlags = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1",
  // Chromium refuses to start as root with its sandbox on.
  ...(isRoot() ? ["--no-sandbox"] : []),
];

/** @returns {Browser} */
export function ensureBrowser() {
  const browser = systemBrowser() ?? installDebianBrowser() ?? chromeForTesting();
  if (browser) return browser;
  throw new Failure(
    "The tests need Chrome or Chromium and a chromedriver of the same version.\n" +
      "Install both, and put them on PATH or name them in CHROME and CHROMEDRIVER." +
      aptAdvice(debianPackages),
  );
}

/** @returns {string | undefined} */
export function findChrome() {
  return (
    setting("CHROME") ?? findProgram("chromium", "chromium-browser", "google-chrome", "chrome")
  );
}

/** Keeps Firefox from calling anything but the page under test, which has a numeric address. */
export const firefoxPreferences = { "network.dns.disabled": true };

/** @returns {string} The program's path. */
export function ensureFirefox() {
  const firefox = findFirefox() ?? installDebianFirefox() ?? mozillaFirefox();
  if (firefox) return firefox;
  throw new Failure(
    `The tests need Firefox. Install it, and put it on PATH or name it in FIREFOX.${aptAdvice(debianFirefox)}`,
  );
}

/** @returns {string | undefined} */
export function findFirefox() {
  return setting("FIREFOX") ?? findProgram("firefox-esr", "firefox");
}

const debianFirefox = ["firefox-esr"];
const debianPackages = ["chromium", "chromium-driver", "fonts-dejavu-core"];

/** @returns {Browser | undefined} */
function systemBrowser() {
  const chrome = findChrome();
  const chromedriver = setting("CHROMEDRIVER") ?? findProgram("chromedriver");
  return chrome && chromedriver ? { chrome, chromedriver } : undefined;
}

/** @returns {Browser | undefined} */
function installDebianBrowser() {
  return aptInstall(debianPackages) ? systemBrowser() : undefined;
}

/** @returns {Browser | undefined} Google's matched pair, downloaded unless it is there already. */
function chromeForTesting() {
  const record = path.join(toolsFolder, "browser.json");
  if (existsSync(record)) {
    /** @type {Browser} */
    const kept = JSON.parse(readFileSync(record, "utf8"));
    if (existsSync(kept.chrome) && existsSync(kept.chromedriver)) return kept;
  }
  announce("Installing Chrome for Testing and its chromedriver into target/tools");
  const chrome = download("chrome");
  const chromedriver = chrome && download("chromedriver");
  if (!chrome || !chromedriver) return undefined;
  writeFileSync(record, JSON.stringify({ chrome, chromedriver }));
  return { chrome, chromedriver };
}

/** @returns {string | undefined} */
function installDebianFirefox() {
  return aptInstall(debianFirefox) ? findFirefox() : undefined;
}

/** @returns {string | undefined} Mozilla's own build, downloaded unless it is there already. */
function mozillaFirefox() {
  const record = path.join(toolsFolder, "firefox.txt");
  const kept = existsSync(record) && readFileSync(record, "utf8");
  if (kept && existsSync(kept)) return kept;
  announce("Installing Firefox into target/tools");
  const firefox = download("firefox");
  if (firefox) writeFileSync(record, firefox);
  return firefox;
}

/**
 * @param {string} name
 * @returns {string | undefined} The program's path.
 */
function download(name) {
  // Version 3 needs Node 22.12, and yauzl where there is no `unzip`. From Node 24.16 on, version 2
  // stops half-way through unpacking.
  const packages = isNodeAtLeast("22.12")
    ? ["--package=@puppeteer/browsers@3", "--package=yauzl@3"]
    : ["--package=@puppeteer/browsers@2"];
  // The installer refuses to go on over what a failed attempt has left.
  rmSync(path.join(toolsFolder, name), { recursive: true, force: true });
  const install = ["browsers", "install", `${name}@stable`, "--path", toolsFolder];
  const report = output([...npm(), "exec", "--yes", ...packages, "--", ...install], "shown");
  return report?.match(/^\w+@\S+ (.+)$/m)?.[1];
}

/**
 * @param {string} variable
 * @returns {string | undefined}
 */
function setting(variable) {
  const file = process.env[variable] || undefined;
  if (file && !existsSync(file)) {
    throw new Failure(`${variable} is set to ${file}, which does not exist. Correct or unset it.`);
  }
  return file;
}
