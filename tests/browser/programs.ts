// Saved programs as the tests see them, and the ways in which a browser refuses to store them.

import { expect, type Locator, type Page } from "@playwright/test";
import type { Lab } from "./lab";

export function programMenu({ page }: Lab): Locator {
  return page.getByRole("button", { name: /^Program:/ });
}

/** Chooses a program or a command from the menu. */
export async function choose(lab: Lab, item: string | RegExp): Promise<void> {
  await programMenu(lab).click();
  await lab.page.getByRole("menu").getByText(item, { exact: true }).click();
}

export async function rename(lab: Lab, name: string): Promise<void> {
  await choose(lab, /^(Rename|Save as)…$/);
  await lab.page.getByRole("textbox", { name: "Name" }).fill(name);
  await lab.press("Save");
  await expect(programMenu(lab)).toContainText(name);
}

/** The one changed last comes first. */
export async function expectPrograms(lab: Lab, names: string[]): Promise<void> {
  await programMenu(lab).click();
  await expect(lab.page.getByRole("menuitemradio").getByRole("strong")).toHaveText(names);
  await lab.page.keyboard.press("Escape");
}

/** Call it before the page is opened. */
export async function blockStorage(page: Page): Promise<void> {
  await page.addInitScript(() => {
    for (const name of ["localStorage", "sessionStorage", "indexedDB"]) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException("Blocked", "SecurityError");
        },
      });
    }
  });
}

/** Uses up the browser's real quota, to the last character. */
export async function fillStorage(
  page: Page,
  ...storages: ("localStorage" | "sessionStorage")[]
): Promise<void> {
  await page.evaluate((names) => {
    for (const name of names) {
      for (let size = 2 ** 23, count = 0; size >= 1; count += 1) {
        try {
          window[name].setItem(`filler ${count}`, "x".repeat(size));
        } catch {
          size /= 2;
        }
      }
    }
  }, storages);
}
