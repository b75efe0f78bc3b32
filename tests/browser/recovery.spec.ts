import { expect, type Page } from "@playwright/test";
import { Lab, test } from "./lab";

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

async function start(page: Page): Promise<Lab> {
  const lab = new Lab(page);
  await page.goto("./");
  await expect(lab.editor).toBeVisible();
  return lab;
}

async function enter(lab: Lab, text: string): Promise<void> {
  await lab.editor.press("ControlOrMeta+a");
  await lab.page.keyboard.insertText(text);
}

async function expectRestarted(lab: Lab): Promise<void> {
  await expect(lab.page.getByRole("alert").filter({ hasText: "has restarted" })).toBeVisible();
  await expect(lab.editor).toContainText("POISON");
}

async function mend(lab: Lab): Promise<void> {
  await enter(lab, SOUND);
  await lab.press("Expand again");
  await lab.timeline.press("End");
  await expect(lab.rows("Expanded output").first()).toContainText("FINE");
}

for (const [where, view, exports] of [
  ["expanding", "Expand", "^session_advance$"],
  ["drawing a pane", "Expand", "^session_moment$"],
  ["colouring the source", "Expand", "^session_sourceTokens$"],
  ["assembling", "Assemble", "^linked_new$"],
  ["loading the machine", "Run", "^runner_new$"],
] as const) {
  test(`a trap while ${where} keeps the text and restarts`, async ({ page }) => {
    await sabotage(page, exports, "trap");
    const lab = await start(page);
    await lab.show(view);
    await expect(lab.pane(view === "Run" ? "Registers" : "Source")).toBeVisible();
    await enter(lab, HARMFUL);
    await expectRestarted(lab);
    await mend(lab);
  });
}

test("a program that traps again is held back again, with storage blocked", async ({ page }) => {
  await page.addInitScript(() => {
    for (const name of ["localStorage", "sessionStorage", "indexedDB"]) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException("Blocked", "SecurityError");
        },
      });
    }
  });
  page.on("dialog", (dialog) => dialog.accept());
  await sabotage(page, "^session_advance$", "trap");
  const lab = await start(page);
  await enter(lab, HARMFUL);
  await expectRestarted(lab);
  await Promise.all([page.waitForEvent("load"), lab.press("Expand again")]);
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
  enter(doomed, HARMFUL).catch(() => "The tab is closed before it answers.");
  await hanging;
  await page.close();
  const lab = await start(await context.newPage());
  await expect(lab.page.getByRole("alert").filter({ hasText: "was cut off" })).toBeVisible();
  await expect(lab.sentence).toBeEmpty();
  await mend(lab);
});
