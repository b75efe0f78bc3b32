// Audits whatever the page shows with axe-core.

import { expect, type Page } from "@playwright/test";
import axe from "axe-core";

const STANDARDS = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa", "best-practice"];
const COLOUR_RULES = ["color-contrast", "link-in-text-block"];

/**
 * Fails the test at its end if the page breaks a rule in either theme. `state` says what is shown,
 * and `within` selects a part that lies over other controls. It leaves the light theme on.
 */
export async function expectAccessible(page: Page, state: string, within = "html"): Promise<void> {
  // A script element would break the page's Content-Security-Policy.
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(axe.source);
  // Only colours differ between the themes.
  for (const [colorScheme, runOnly] of [
    ["dark", { type: "rule", values: COLOUR_RULES }],
    ["light", { type: "tag", values: STANDARDS }],
  ] as const) {
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    await expect(page.locator("html")).toHaveAttribute("data-theme", colorScheme);
    const found = await page.evaluate(violations, {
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
