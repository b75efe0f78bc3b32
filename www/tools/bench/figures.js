// Turning samples into the rows of the table.

/**
 * @typedef {object} Row
 * @property {string} what
 * @property {string} measured
 * @property {string} target
 * @property {boolean | undefined} met Undefined where there is no target, or a peer is missing.
 */

/** @type {(samples: number[], share: number) => number} */
export const percentile = (samples, share) =>
  samples.toSorted((a, b) => a - b)[Math.ceil(samples.length * share) - 1] ?? Number.NaN;

/** @type {(samples: number[]) => number} */
export const median = (samples) => percentile(samples, 0.5);

/** @type {(milliseconds: number) => string} */
export const ms = (milliseconds) => `${milliseconds.toFixed(milliseconds < 20 ? 1 : 0)} ms`;

/**
 * @template Sample
 * @param {number} count
 * @param {(index: number) => Promise<Sample>} take
 * @returns {Promise<Sample[]>}
 */
export async function sample(count, take) {
  const samples = [];
  for (let index = 0; index < count; index += 1) samples.push(await take(index));
  return samples;
}

/**
 * @param {string} what
 * @param {Record<string, [small: number, large: number]>} pairs By what was measured.
 * @returns {Row}
 */
export function growth(what, pairs) {
  const ratios = Object.entries(pairs).map(([name, [small, large]]) => ({
    name,
    ratio: large / small,
  }));
  return {
    what: `Growth: ${what}`,
    measured: ratios.map(({ name, ratio }) => `${name} ×${ratio.toFixed(1)}`).join(", "),
    target: "×12",
    met: ratios.every(({ ratio }) => ratio <= 12),
  };
}

/**
 * @param {Row} row
 * @returns {string}
 */
export function asMarkdown({ what, measured, target, met }) {
  const verdict = met === undefined ? "not compared" : met ? "met" : "**missed**";
  return `| ${what} | ${measured} | ${target} | ${verdict} |`;
}

/**
 * A figure of work that was not done would mean nothing.
 * @param {unknown} holds
 * @param {string} claim
 * @returns {asserts holds}
 */
export function confirm(holds, claim) {
  if (!holds) throw new Error(`The benchmark is void. It is not true that ${claim}.`);
}
