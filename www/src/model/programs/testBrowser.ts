// For unit tests: one browser profile, whose tabs are separate copies of the page's modules.

import { IDBFactory } from "fake-indexeddb";
import { vi } from "vitest";

/** What Chrome allows each storage, in characters. */
export const QUOTA = 5 * 2 ** 20;

/** Its items are its own properties, as a real one's are. */
class LimitedStorage {
  [key: string]: unknown;

  getItem(key: string): unknown {
    return Object.hasOwn(this, key) ? this[key] : null;
  }

  setItem(key: string, text: string): void {
    const size = Object.values({ ...this, [key]: text }).join("").length;
    if (size > QUOTA) throw new DOMException("Full", "QuotaExceededError");
    this[key] = text;
  }

  removeItem(key: string): void {
    delete this[key];
  }
}

/** Starts with nothing stored. */
export function newProfile(): void {
  vi.stubGlobal("localStorage", new LimitedStorage());
  vi.stubGlobal("indexedDB", new IDBFactory());
  vi.stubGlobal("history", { state: null });
  vi.stubGlobal("addEventListener", () => {});
}

export type TestTab = Awaited<ReturnType<typeof reload>>;

export function newTab(): Promise<TestTab> {
  vi.stubGlobal("sessionStorage", new LimitedStorage());
  return reload();
}

/** Of the tab opened last. */
export async function reload() {
  vi.resetModules();
  const page = {
    ...(await import("./keep")),
    ...(await import("./programs")),
    ...(await import("../workspace/workspace")),
    ...(await import("./saver")),
    ...(await import("./shelf")),
    ...(await import("./versions")),
  };
  await page.recall();
  const type = (source: string): Promise<void> => {
    page.update({ source });
    return page.saveFully();
  };
  return {
    ...page,
    type,
    /** Makes a program, and gives its id. */
    async create(name: string, source: string): Promise<string> {
      page.openAsNewProgram(name, { source });
      await page.saveFully();
      return page.current.peek().id;
    },
    /** What a storage event does. */
    async hearOtherTabs(): Promise<void> {
      await page.readShelf();
      await page.saveFully();
    },
    /** The sources of the programs that are not deleted, by name. */
    texts(): Record<string, string> {
      const kept = page.programs.peek().filter(({ deleted }) => !deleted);
      return Object.fromEntries(kept.map(({ name, workspace }) => [name, workspace.source]));
    },
  };
}
