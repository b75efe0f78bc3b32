import { readFile } from "node:fs/promises";
import { expect, type Locator, type Page } from "@playwright/test";
import { type Lab, start, test } from "./lab.ts";

const PROGRAM = `DEMO    START   0
LOAD    MACRO   &WHAT
        LDA     &WHAT
        MEND
BOTH    MACRO   &ONE
        LOAD    &ONE
        STA     &ONE,X
        MEND
        LOAD    =C'<b>'
        BOTH    SUM
SUM     WORD    5
        END
`;

async function openExport(lab: Lab, program: string, tab: string): Promise<void> {
  await lab.paste(program);
  await lab.press("Export");
  await lab.show(tab);
}

async function downloaded(lab: Lab, what: string): Promise<{ name: string; text: string }> {
  const started = lab.page.waitForEvent("download");
  await lab.press(`Download ${what}`);
  const file = await started;
  return { name: file.suggestedFilename(), text: await readFile(await file.path(), "utf8") };
}

/** The page as the browser has it while it prints. */
async function printed(page: Page): Promise<Locator> {
  await page.emulateMedia({ media: "print" });
  await expect(async () => {
    await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
    expect(await page.locator(".printout").isVisible()).toBe(true);
  }).toPass();
  await expect(page.locator("#app")).toBeHidden();
  return page.locator(".printout");
}

function part(paper: Locator, heading: string): Locator {
  const page = paper.page();
  return paper.locator(".paper-part", {
    has: page.getByRole("heading", { name: new RegExp(`^${heading}`) }),
  });
}

test("the source and each stage download as files", async ({ lab, page }) => {
  await openExport(lab, PROGRAM, "Files");
  expect((await downloaded(lab, "source")).text).toBe(PROGRAM);
  expect((await downloaded(lab, "expanded source")).text).toMatch(/^\. +BOTH +SUM$/m);
  await page.getByLabel("With comment lines").uncheck();
  const { text } = await downloaded(lab, "expanded source");
  expect(text).toMatch(/LDA +=C'<b>'\n +LDA +SUM\n/);
  expect((await downloaded(lab, "listing")).text).toMatch(/0009 +000005 +SUM +WORD +5/);
  const object = await downloaded(lab, "object program");
  expect(object.name).toMatch(/^[\w-]+\.obj$/);
  expect(object.text).toMatch(/^HDEMO {2}00000000000F\nT/);
});

test("a program with errors gives no object program, and says why", async ({ lab, page }) => {
  await openExport(lab, "        LDA     NOWHERE\n", "Files");
  await expect(page.getByRole("button", { name: "Download object program" })).toBeDisabled();
  await expect(page.getByRole("dialog")).toContainText("First mend the errors");
  expect((await downloaded(lab, "listing")).text).toContain("NOWHERE");
});

test("a table is exported at any step, in any style and format", async ({ lab, page }) => {
  await lab.paste(PROGRAM);
  await lab.stepUntil("ARGTAB", "=C'<b>'");
  const step = await lab.step();
  await lab.timeline.press("Home");
  await lab.press("Export");
  await lab.show("Tables");
  const dialog = page.getByRole("dialog");
  const table = dialog.getByRole("combobox", { name: "Table" });
  await dialog.getByRole("spinbutton", { name: "Step" }).fill(String(step));
  await table.selectOption("argtab");
  const csv = await downloaded(lab, "table");
  expect(csv.name).toMatch(new RegExp(`-argtab-step-${step}\\.csv$`));
  expect(csv.text).toBe("Position,Parameter,Argument\r\n?1,&WHAT,'=C'<b>'\r\n");

  await dialog.getByRole("combobox", { name: "Style" }).selectOption("donovan");
  await table.selectOption("mdt");
  await lab.press("LaTeX");
  expect((await downloaded(lab, "table")).text).toMatch(/LDA~+\\#1\} \\\\/);

  await table.selectOption("LITTAB");
  await lab.press("Markdown");
  await expect(dialog.getByLabel("Preview")).toHaveValue(/\| `=C'<b>'` \| `000C` +\| `3C623E` \|/);
});

test("Copy fills the clipboard, and offers a way out when refused", async ({ lab, page }) => {
  await openExport(lab, PROGRAM, "Files");
  await lab.press("Copy source");
  await expect(page.getByRole("dialog")).toContainText("Copied.");
  await page.evaluate(() => {
    navigator.clipboard.writeText = () => Promise.reject(new Error("denied"));
  });
  await lab.press("Copy listing");
  await expect(page.getByRole("dialog")).toContainText("Download it instead.");
  await lab.press("Close");
  await lab.enter("X");
  await lab.editor.press("ControlOrMeta+v");
  await expect(lab.editor).toContainText("XDEMO");
});

test("the worked solution has each call, on light paper in the dark theme", async ({
  lab,
  page,
}) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await openExport(lab, PROGRAM, "Print");
  await expect(page.locator(".paper")).toHaveCSS("background-color", "rgb(255, 255, 255)");
  const paper = await printed(page);
  await expect(paper.locator(".paper")).toHaveCSS("background-color", "rgb(255, 255, 255)");
  await expect(part(paper, "Call 1").getByRole("table", { name: "ARGTAB" })).toContainText("'<b>'");
  await expect(paper.locator("b")).toHaveCount(0);
  const written = (call: string): Locator =>
    part(paper, call).getByRole("table", { name: "Lines written" }).getByRole("row");
  await expect(written("Call 2")).toHaveText([/LOAD +SUM/, /STA +SUM,X/]);
  await expect(written("Call 3")).toHaveText([/LDA +SUM/]);
  await expect(part(paper, "Call 3").getByRole("table", { name: "Stack" })).toContainText("BOTH");
});

test("each call has its own lines and its own macro's parameters", async ({ lab, page }) => {
  await page.goto("./#example=copy");
  await expect(lab.editor).toContainText("DEVICE");
  await lab.press("Export");
  await lab.show("Print");
  await page.getByRole("dialog").getByRole("combobox", { name: "Style" }).selectOption("donovan");
  const table = (call: string, name: string): Locator =>
    part(lab.pane("Preview"), call).getByRole("table", { name });
  await expect(table("Call 2", "Definition ALA")).toContainText("&DEV");
  const written = (call: string): Locator => table(call, "Lines written").getByRole("row");
  await expect(written("Call 2")).toHaveText([/\$AANEXT/, /TD/, /JEQ/, /RD/]);
  await expect(written("Call 1")).toHaveCount(6);
  await page.getByRole("spinbutton", { name: "Calls" }).fill("2");
  await expect(written("Call 1")).toHaveCount(9);
  await expect(lab.pane("Preview")).toContainText("its lines count as that call's");
});

test("the worksheet has the solution's rows and none of its answers", async ({ lab, page }) => {
  await openExport(lab, PROGRAM, "Print");
  const calls = part(lab.pane("Preview"), "Call");
  await expect(calls).toHaveCount(3);
  const rows = await calls.getByRole("row").count();
  await lab.press("Worksheet");
  const paper = await printed(page);
  await expect(part(paper, "Call").getByRole("row")).toHaveCount(rows);
  await expect(part(paper, "The definitions")).not.toContainText("LOAD");
  await expect(part(paper, "Call 3")).not.toContainText(/SUM|LOAD/);
  await expect(part(paper, "Call 2").getByRole("heading")).toContainText("SUM");
});

test("a long run prints its first calls, and exports every row", async ({ lab, page }) => {
  await openExport(lab, `M MACRO\n LDA #1\n MEND\n${" M\n".repeat(400)}`, "Print");
  const preview = lab.pane("Preview");
  await expect(preview).toContainText("390 more calls");
  await expect(part(preview, "The expanded program")).toContainText("200 more rows");
  await page.getByRole("spinbutton", { name: "Calls" }).fill("2");
  await expect(preview.getByRole("heading", { name: /^Call \d/ })).toHaveCount(2);
  await lab.show("Tables");
  await page.getByRole("spinbutton", { name: "Step" }).fill("999999");
  await page.getByRole("combobox", { name: "Table" }).selectOption("output");
  expect((await downloaded(lab, "table")).text.match(/LDA/g)).toHaveLength(400);
});

test("Ctrl+P prints the step, or the assembly, in place of the panes", async ({ lab, page }) => {
  await lab.paste(PROGRAM);
  await lab.stepUntil("ARGTAB", "=C'<b>'");
  const sentence = await lab.sentence.innerText();
  const paper = await printed(page);
  await expect(paper).toContainText(sentence);
  await expect(paper.getByRole("table", { name: "ARGTAB" })).toContainText("=C'<b>'");
  await page.evaluate(() => dispatchEvent(new Event("afterprint")));
  await expect(paper).toHaveCount(0);
  await page.emulateMedia({ media: "screen" });
  await lab.show("Assemble");
  await expect(await printed(page)).toContainText("HDEMO");
});

test("a Ctrl+P before the page has settled waits for the paper", async ({ page }) => {
  let release = (): void => {};
  const held = new Promise<void>((resolve) => {
    release = resolve;
  });
  await page.route("**/printer-*.js", (route) => held.then(() => route.continue()));
  await start(page);
  await page.evaluate(() => {
    window.print = () => dispatchEvent(new Event("beforeprint"));
  });
  await page.keyboard.press("ControlOrMeta+p");
  release();
  await expect(page.locator(".printout")).toContainText("The program");
});
