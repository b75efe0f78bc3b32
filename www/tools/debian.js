// Debian's packages: the fall-back for machines that reach package registries and nothing else.

import { announce, attempt, findProgram, isRoot } from "./process.js";

/**
 * Installs packages if this system has apt and the driver may use it. It never calls sudo.
 * @param {string[]} packages
 * @returns {boolean}
 */
export function aptInstall(packages) {
  if (!findProgram("apt-get") || !isRoot()) return false;
  announce(`Installing Debian's packages: ${packages.join(", ")}`);
  // One unreachable source fails the update, although the others may be enough.
  attempt(["apt-get", "update"]);
  return attempt([...install, "--yes", ...packages], { DEBIAN_FRONTEND: "noninteractive" });
}

/**
 * A line to end an error message with, on systems that have apt.
 * @param {string[]} packages
 * @returns {string}
 */
export function aptAdvice(packages) {
  if (!findProgram("apt-get")) return "";
  return `\nOn Debian 12 this will do:\n  sudo ${[...install, ...packages].join(" ")}`;
}

const install = ["apt-get", "install", "--no-install-recommends"];
