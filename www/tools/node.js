// The versions of Node that can run the build.

import { Failure } from "./process.js";

/**
 * Vite sets these bounds. npm leaves out its compiled parts on any other version.
 * @returns {void}
 */
export function ensureNode() {
  if (isNodeAtLeast("22.12") || (isNodeAtLeast("20.19") && !isNodeAtLeast("21"))) return;
  throw new Failure(
    `MacroLab needs Node 22.12 or later, or Node 20 from 20.19 on. This is ${process.versions.node}.\n` +
      "Install one from https://nodejs.org.",
  );
}

/**
 * @param {string} version
 * @returns {boolean}
 */
export function isNodeAtLeast(version) {
  return process.versions.node.localeCompare(version, "en", { numeric: true }) >= 0;
}
