import { expect, type Locator, type Page } from "@playwright/test";

const MOST_STOPS = 80;

/** Reaches a control as someone without a mouse does. */
export async function tabTo(page: Page, control: Locator, key = "Tab"): Promise<void> {
  const hasFocus = (): Promise<boolean> => control.evaluate((it) => it === document.activeElement);
  for (let stop = 0; stop < MOST_STOPS && !(await hasFocus()); stop += 1) {
    await page.keyboard.press(key);
  }
  await expect(control).toBeFocused();
}
