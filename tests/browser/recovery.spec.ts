import { expect, type Page } from "@playwright/test";
import { type Lab, start, test } from "./lab";
import { blockStorage, choose, expectPrograms, fillStorage, rename } from "./programs";

const SOUND = "FINE    LDA     #1\n        RSUB";
const HARMFUL = SOUND.replace("FINE", "POISON");

/** While the editor shows POISON, the exports whose names match trap, or never return. */
async function sabotage(page: Page, exports: string, harm: "trap" | "hang"): Promise<void> {
  await page.addInitScript(
    ({ exports, harm }) => {
      // (module (func (export "f") unreachable))
      const hex = "0061736d0100000001040160000003020100070501016600000a05010300000b";
      const bytes = Uint8Array.from(hex.match(/../g) ?? [], (byte) => Number.parseInt(byte, 16));
      const trap = new WebAssembly.Instance(new WebAssembly.Module(bytes)).exports.f as () => void;
      const poisoned = (): boolean =>
        document.querySelector(".cm-content")?.textContent?.includes("POISON") ?? false;
      const wrap =
        (real: (...values: unknown[]) => unknown) =>
        (...values: unknown[]): unknown => {
          if (poisoned() && harm === "trap") trap();
          if (poisoned()) console.log("hanging");
          while (poisoned());
          return real(...values);
        };
      const instantiate = WebAssembly.instantiateStreaming;
      WebAssembly.instantiateStreaming = async (...request) => {
        const { module, instance } = await instantiate(...request);
        const wrapped = Object.entries(instance.exports).map(([name, real]) => [
          name,
          new RegExp(exports).test(name) ? wrap(real as () => unknown) : real,
        ]);
        return { module, instance: { exports: Object.fromEntries(wrapped) } };
      };
    },
    { exports, harm },
  );
}

async function expectRestarted(lab: Lab): Promise<void> {
  await expect(lab.page.getByRole("alert").filter({ hasText: "has restarted" })).toBeVisible();
  await expect(lab.editor).toContainText("POISON");
}

async function mend(lab: Lab): Promise<void> {
  await lab.enter(SOUND);
  await lab.press("Expand again");
  await lab.timeline.press("End");
  await expect(lab.rows("Expanded output").first()).toContainText("FINE");
}

for (const [where, view, exports] of [
  ["expanding", "Expand", "^session_advance$"],
  ["drawing a pane", "Expand", "^trace_moment$"],
  ["colouring the source", "Expand", "^session_sourceTokens$"],
  ["assembling", "Assemble", "^linked_new$"],
  ["loading the machine", "Run", "^runner_new$"],
] as const) {
  test(`a trap while ${where} keeps the text and restarts`, async ({ page }) => {
    await sabotage(page, exports, "trap");
    const lab = await start(page);
    await lab.show(view);
    await expect(lab.pane(view === "Run" ? "Registers" : "Source")).toBeVisible();
    await lab.enter(HARMFUL);
    await expectRestarted(lab);
    await mend(lab);
  });
}

test("a program that traps again is held back again, with storage blocked", async ({ page }) => {
  await blockStorage(page);
  await sabotage(page, "^session_advance$", "trap");
  const lab = await start(page);
  await lab.enter(HARMFUL);
  await expectRestarted(lab);
  await Promise.all([page.waitForEvent("load"), lab.press("Expand again")]);
  await expectRestarted(lab);
  await mend(lab);
});

for (const storage of ["working", "blocked", "full"]) {
  test(`a restart keeps each program under its name, with storage ${storage}`, async ({ page }) => {
    if (storage === "blocked") await blockStorage(page);
    await sabotage(page, "^session_advance$", "trap");
    const lab = await start(page);
    await lab.enter(SOUND);
    await rename(lab, "First");
    if (storage === "full") await fillStorage(page, "localStorage", "sessionStorage");
    await choose(lab, "New program");
    await rename(lab, "Second");
    await lab.enter(HARMFUL);
    await expectRestarted(lab);
    await expectPrograms(lab, ["Second", "First"]);
    await lab.enter("        RSUB");
    await choose(lab, "First");
    await expect(lab.editor).toContainText("FINE");
    await expect(lab.sentence).not.toBeEmpty();
  });
}

test("a saved program that traps does not lock a new tab out", async ({ page, context }) => {
  await sabotage(page, "^session_advance$", "trap");
  const first = await start(page);
  await first.enter(HARMFUL);
  await expectRestarted(first);
  const next = await context.newPage();
  await sabotage(next, "^trace_moment$", "trap");
  const lab = await start(next);
  await expect(lab.editor).toContainText("POISON");
  await lab.editor.press("End");
  await next.keyboard.insertText(" ");
  await expectRestarted(lab);
  await mend(lab);
});

test("after a program has killed its tab, the next start expands nothing", async ({
  page,
  context,
}) => {
  await sabotage(page, "^session_advance$", "hang");
  const doomed = await start(page);
  const hanging = page.waitForEvent("console", (message) => message.text() === "hanging");
  doomed.enter(HARMFUL).catch(() => "The tab is closed before it answers.");
  await hanging;
  await page.close();
  const lab = await start(await context.newPage());
  await expect(lab.page.getByRole("alert").filter({ hasText: "was cut off" })).toBeVisible();
  await expect(lab.sentence).toBeEmpty();
  await mend(lab);
});
