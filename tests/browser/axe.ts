// Audits whatever the page shows with axe-core.

import { expect, type Frame, type Page } from "@playwright/test";
import axe from "axe-core";

const STANDARDS = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa", "best-practice"];
const COLOUR_RULES = ["color-contrast", "link-in-text-block"];

interface Scope {
  frame?: Frame;
  /** A selector, for something that lies over the controls around it. */
  within?: string;
}

/**
 * Fails the test at its end if the page, or a frame in it, breaks a rule in either theme. `state`
 * says what is shown. The page is left in the light theme, with reduced motion.
 */
export async function expectAccessible(
  page: Page,
  state: string,
  { frame, within = "html" }: Scope = {},
): Promise<void> {
  const target = frame ?? page.mainFrame();
  // A script element would break the page's Content-Security-Policy.
  if (!(await target.evaluate(() => "axe" in window))) await target.evaluate(axe.source);
  // Only colours differ between the themes.
  for (const [colorScheme, runOnly] of [
    ["dark", { type: "rule", values: COLOUR_RULES }],
    ["light", { type: "tag", values: STANDARDS }],
  ] as const) {
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    await expect(target.locator("html")).toHaveAttribute("data-theme", colorScheme);
    const found = await target.evaluate(violations, {
      within,
      runOnly: { ...runOnly, values: [...runOnly.values] },
    });
    expect.soft(found, `${state}, in the ${colorScheme} theme`).toEqual([]);
  }
}

/** Runs in the page. */
async function violations({
  within,
  runOnly,
}: {
  within: string;
  runOnly: axe.RunOnly;
}): Promise<string[]> {
  const engine = (window as unknown as { axe: typeof axe }).axe;
  const options: axe.RunOptions = { runOnly, resultTypes: ["violations"], preload: false };
  const results = await engine.run(within, options);
  if (results.passes.length === 0) return ["Nothing was checked."];
  return results.violations.map(
    ({ id, nodes }) =>
      `${id} (${nodes.length}) at ${nodes[0]?.target}: ${nodes[0]?.failureSummary?.replace(/\s+/g, " ")}`,
  );
}
