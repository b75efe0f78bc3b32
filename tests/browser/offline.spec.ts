import { expect, type Page } from "@playwright/test";
import { Host, release } from "./host";
import { test as base, Lab } from "./lab";
import { useEverything } from "./tour";

const test = base.extend<{ host: Host }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from the pattern.
  host: async ({}, use) => {
    const host = new Host();
    await host.start();
    await use(host);
    host.stop();
  },
  baseURL: ({ host }, use) => use(host.url),
});

test.use({ serviceWorkers: "allow" });
// Each test loads the whole site several times.
test.slow();

const PROGRAM = "MINE MACRO &A\n LDA &A\n MEND\n MINE K\n RSUB\nK WORD 7\n";

async function expectStanding(lab: Lab, words: string): Promise<void> {
  await lab.press("More", "Use offline");
  await expect(lab.page.getByRole("dialog").getByRole("status")).toContainText(words, {
    timeout: 15_000,
  });
  await lab.press("Close");
}

const expectKept = (lab: Lab): Promise<void> => expectStanding(lab, "now opens without a network");

const expectRelease = (page: Page, number: number): Promise<void> =>
  expect(page.locator("html")).toHaveAttribute("data-release", String(number));

const cacheNames = (page: Page): Promise<string[]> => page.evaluate(() => caches.keys());

const comeOnline = (page: Page): Promise<boolean> =>
  page.evaluate(() => dispatchEvent(new Event("online")));

test("after one visit everything works offline, with any query", async ({ lab, page, host }) => {
  await expectKept(lab);
  await expect(lab.pane("Update")).toBeHidden();
  host.reachable = false;
  await page.goto("index.html");
  await expect(lab.sentence).not.toBeEmpty();
  await page.goto("./?utm_source=mail");
  await useEverything(lab);
  await expectKept(lab);
});

test("nothing is fetched ahead until the page is usable", async ({ page, host }) => {
  let early: string[] = [];
  host.hold = async (name) => {
    if (!name.includes("macrolab_web_bg") || early.length > 0) return;
    await page.evaluate(() => new Promise((resolve) => requestIdleCallback(resolve)));
    early = [...host.asked];
  };
  await page.goto("./");
  await expectKept(new Lab(page));
  const ahead = (names: string[]): string[] => names.filter((name) => /^sw|RunView.*js/.test(name));
  expect(early).not.toEqual([]);
  expect(ahead(early)).toEqual([]);
  expect(new Set(ahead(host.asked)).size).toBe(2);
});

test("an update waits for a reload, which keeps the work", async ({ lab, page, host }) => {
  await expectKept(lab);
  await lab.paste(PROGRAM);
  await lab.stepUntil("ARGTAB", "K");
  const step = await lab.step();
  await page.evaluate(() => caches.open("another site"));
  host.files = release(2);
  host.asked.length = 0;
  await comeOnline(page);
  await expect(lab.pane("Update")).toContainText("A new version");
  await expectRelease(page, 1);
  expect(host.asked.filter((name) => name.endsWith(".wasm"))).toEqual([]);

  host.reachable = false;
  await lab.press("Reload");
  await expectRelease(page, 2);
  await expect(lab.editor).toContainText("MINE K");
  await expect.poll(() => lab.step()).toBe(step);
  await expectKept(lab);
  await expect(lab.pane("Update")).toBeHidden();
  expect(await cacheNames(page)).toEqual(["another site", expect.stringMatching(/ 2-\w+$/)]);
});

test("an old tab still loads its parts two releases later", async ({ lab, context, host }) => {
  await expectKept(lab);
  const other = new Lab(await context.newPage());
  for (const number of [2, 3]) {
    host.files = release(number);
    await other.page.goto("./");
    await other.press("Reload");
    await expectRelease(other.page, number);
    await expectKept(other);
  }
  await lab.page.bringToFront();
  await expectRelease(lab.page, 1);
  await useEverything(lab);
});

test("a release that is half uploaded is not taken", async ({ lab, page, host }) => {
  await expectKept(lab);
  const [old, next] = [host.files, release(2)];
  const withOldPage = new Map([...next, ...[...old].filter(([name]) => name === "index.html")]);
  const withoutRun = new Map([...next].filter(([name]) => !name.includes("RunView")));
  for (const files of [withoutRun, withOldPage]) {
    host.files = files;
    const outcome = await page.evaluate(async () => {
      const { installing } = await (await navigator.serviceWorker.ready).update();
      await new Promise((resolve) => installing?.addEventListener("statechange", resolve));
      return installing?.state;
    });
    expect(outcome).toBe("redundant");
  }
  await page.reload();
  await expectRelease(page, 1);
  host.files = next;
  await expectKept(lab);
  await comeOnline(page);
  await expect(lab.pane("Update")).toBeVisible();
});

test("a first visit that is cut short says so, and is made up for", async ({ page, host }) => {
  host.files = new Map([...host.files].filter(([name]) => !name.includes("RunView")));
  await page.goto("./");
  const lab = new Lab(page);
  await expectStanding(lab, "could not be kept");
  host.files = release(1);
  await comeOnline(page);
  await expectKept(lab);
});

test("a forced reload does not cut a tab off from its copy", async ({ lab, page, host }) => {
  await expectKept(lab);
  const devTools = await page.context().newCDPSession(page);
  await Promise.all([
    page.waitForEvent("load"),
    devTools.send("Page.reload", { ignoreCache: true }),
  ]);
  await expectKept(lab);
  host.reachable = false;
  await lab.show("Assemble");
  await expect(lab.pane("Listing")).toBeVisible();
});

test("another site at the same address is not hidden", async ({ lab, page, host }) => {
  await expectKept(lab);
  host.files = new Map([["index.html", Buffer.from("<h1>A later project</h1>")]]);
  await page.reload();
  await expect(page.getByRole("heading")).toHaveText("A later project");
  expect(await page.evaluate(() => navigator.serviceWorker.getRegistrations())).toEqual([]);
});

test("an emptied cache is filled again", async ({ lab, page, host }) => {
  await expectKept(lab);
  for (const name of await cacheNames(page)) await page.evaluate((it) => caches.delete(it), name);
  await page.reload();
  await expectKept(lab);
  host.reachable = false;
  await page.reload();
  await expect(lab.sentence).not.toBeEmpty();
});
