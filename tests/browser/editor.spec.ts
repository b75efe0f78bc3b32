import { expect, type Locator, type Page } from "@playwright/test";
import { test } from "./lab";

const field = (page: Page): Locator => page.getByRole("textbox", { name: "Source program" });
const lines = (page: Page): Locator => field(page).locator(".cm-line");

async function enter(page: Page, text: string): Promise<void> {
  await page.goto("./");
  await field(page).press("ControlOrMeta+a");
  await page.keyboard.insertText(text);
}

test("a breakpoint is set by pointer or key, and follows its line", async ({ page }) => {
  await enter(page, "A LDA #1\nB LDA #2\nC LDA #3");
  const set = page.locator(".cm-breakpoint");
  await page.locator(".cm-gutterElement", { hasText: /^2$/ }).click();
  await expect(set).toHaveText(["2"]);
  await field(page).press("ControlOrMeta+Home");
  await page.keyboard.press("Enter");
  await expect(set).toHaveText(["3"]);
  await page.keyboard.press("ControlOrMeta+b");
  await expect(set).toHaveText(["2", "3"]);
  await page.keyboard.press("ControlOrMeta+b");
  await expect(set).toHaveText(["3"]);
});

test("Tab goes to the next field while typing, and never traps the keyboard", async ({ page }) => {
  await enter(page, "");
  await page.keyboard.type("TOP");
  await page.keyboard.press("Tab");
  await page.keyboard.type("RSUB");
  await page.keyboard.press("Escape");
  await page.keyboard.press("Tab");
  await expect(field(page)).not.toBeFocused();
  await field(page).focus();
  await page.keyboard.press("Tab");
  await expect(field(page)).not.toBeFocused();
  expect(await lines(page).allTextContents()).toEqual(["TOP     RSUB"]);
});

test("instructions and the program's own macros are highlighted", async ({ page }) => {
  await enter(page, "ZAP MACRO\n clear A\n MEND\n zap\n other");
  await expect(field(page).locator(".tone-operation")).toHaveText(["clear"]);
  await expect(field(page).locator(".tone-macro")).toHaveText(["ZAP", "zap"]);
});

test("an error is underlined, and names the call above it", async ({ page }) => {
  await enter(page, ". é𝔸\nBAD MACRO &N\n&V SET 1/&N\n MEND\n BAD 0\n");
  await lines(page).nth(2).locator(".cm-lintRange-error").first().hover();
  const tooltip = page.locator(".cm-tooltip-lint");
  await expect(tooltip).toContainText(/zero/i);
  await expect(tooltip).toContainText("in BAD, called on line 5");
});

test("stepping scrolls to the current line, and typing stays in view", async ({ page }) => {
  await enter(page, " LDA #1\n".repeat(200));
  const press = (name: string): Promise<void> =>
    page.getByRole("button", { name, exact: true }).click();
  await press("End");
  await press("Back");
  await press("Back");
  await expect(field(page).locator(".cm-current")).toBeInViewport();
  await expect(page.locator(".cm-gutter-current")).toHaveText("200");
  await expect(field(page)).not.toBeFocused();
  await field(page).press("ControlOrMeta+Home");
  await page.keyboard.type(". typed\n");
  await expect(lines(page).filter({ hasText: ". typed" })).toBeInViewport();
});
