import { expect, type Page } from "@playwright/test";
import { Lab, start, test } from "./lab";

const EDITOR = /SourceEditor.*\.js$/;
const ASSEMBLE_VIEW = /AssembleView.*\.js$/;
const RUN_VIEW = /RunView.*\.js$/;
const ENGINE = /macrolab_web_bg.*\.wasm$/;

/** Keeps a file from the page until the returned function is called. */
async function holdBack(page: Page, file: RegExp): Promise<() => void> {
  let release = (): void => {};
  const released = new Promise<void>((resolve) => {
    release = resolve;
  });
  await page.route(file, (route) => released.then(() => route.continue()));
  return release;
}

test("the first steps do not need the editor", async ({ page }) => {
  const release = await holdBack(page, EDITOR);
  await page.goto("./", { waitUntil: "commit" });
  const lab = new Lab(page);
  await expect(lab.rows("Source").filter({ hasText: "MACRO" }).first()).toBeVisible();
  const step = await lab.step();
  await lab.press("Step");
  await expect.poll(() => lab.step()).toBe(step + 1);

  release();
  await expect(lab.editor).toContainText("MACRO");
  expect(await lab.step()).toBe(step + 1);
});

test("the step and the text outlast the wait for a view", async ({ page }) => {
  const release = await holdBack(page, ASSEMBLE_VIEW);
  const lab = await start(page);
  await lab.paste("ONE MACRO &A\n LDA &A\n MEND\n ONE K\n RSUB\nK WORD 7\n");
  await lab.stepUntil("ARGTAB", "K");
  const [step, sentence] = [await lab.step(), await lab.sentence.innerText()];
  await lab.show("Assemble");
  release();
  await expect(lab.rows("Listing").filter({ hasText: "WORD" })).toContainText("000007");
  await lab.show("Expand");
  expect(await lab.step()).toBe(step);
  await expect(lab.sentence).toHaveText(sentence);
});

test("a view that does not load says so, and Expand goes on", async ({ page }) => {
  await page.route(RUN_VIEW, (route) => route.abort());
  const lab = await start(page);
  await lab.show("Run");
  await expect(page.getByText("did not load. Check your connection")).toBeVisible();
  await lab.show("Expand");
  await lab.paste("ONE MACRO\n RSUB\n MEND\n ONE\n");
  await lab.stepUntil("Expanded output", "RSUB");

  await lab.show("Assemble");
  await expect(lab.pane("Listing")).toContainText("4F0000");
});

test("without the engine the page says so", async ({ page }) => {
  await page.route(ENGINE, (route) => route.abort());
  await page.goto("./");
  await expect(page.getByText("MacroLab did not load. Check your connection")).toBeVisible();
});
