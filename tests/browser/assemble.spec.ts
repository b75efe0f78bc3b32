import { readFile } from "node:fs/promises";
import { expect, type Locator } from "@playwright/test";
import { type Lab, test } from "./lab";

const PROGRAM = `TALLY   START   100
BUMP    MACRO   &WORD
        LDA     &WORD
        ADD     #1
        MEND
        BUMP    HITS
        +STA    HITS
HITS    WORD    7
        END     TALLY
`;

async function assemble(lab: Lab, program: string): Promise<void> {
  await lab.paste(program);
  await lab.page.getByRole("tab", { name: "Assemble" }).click();
}

function listed(lab: Lab, text: string | RegExp): Locator {
  return lab.rows("Listing").filter({ hasText: text });
}

test("shows the listing, SYMTAB and the object program", async ({ lab }) => {
  await assemble(lab, PROGRAM);
  await expect(listed(lab, "LDA")).toHaveText(/0100\s*032007\s*LDA\s+HITS/);
  await lab.expectRows("SYMTAB", ["HITS 010A relative"]);
  await expect(lab.rows("Object program")).toHaveText([
    "HTALLY 00010000000D",
    "T0001000D0320071900010F10010A000007",
    "M00000705",
    "E000100",
  ]);
});

test("links a listed line to its bits, its record and its source", async ({ lab }) => {
  await assemble(lab, PROGRAM);
  await listed(lab, "ADD").hover();
  const encoding = lab.pane("Encoding");
  await expect(encoding.getByRole("definition")).toHaveText("18 0 1 0 0 0 0 001".split(" "));
  await expect(encoding).toContainText("From line 4, through the call on line 6.");
  await expect(lab.pane("Object program").locator(".picked")).toHaveText("190001");

  await lab.pane("Object program").getByText("0F10010A").hover();
  await expect(listed(lab, "+STA")).toHaveAttribute("aria-current", "true");

  await lab.editor.getByText("BUMP").last().hover();
  await expect(listed(lab, "LDA")).toHaveAttribute("aria-current", "true");
  await expect(listed(lab, "ADD")).toHaveClass(/related/);
  await expect(listed(lab, "+STA")).not.toHaveClass(/related/);
});

test("explains the target address, and assembles for plain SIC", async ({ lab }) => {
  await assemble(lab, "P START 100\n LDA N\n RSUB\nN WORD 1\n");
  await expect(lab.pane("Encoding")).toContainText("TA = (PC) + disp = 0103 + 003 = 0106");
  for (const table of ["LITTAB", "Blocks", "Load map"]) await expect(lab.pane(table)).toBeHidden();
  await lab.press("Plain SIC");
  await expect(listed(lab, "LDA")).toContainText("000106");
});

test("links a pasted object file at a chosen address, and runs the two", async ({ lab }) => {
  await assemble(lab, "P START 0\n EXTREF K\n +LDA K\n ADD =1\n USE D\n J *\n USE\n RSUB\n");
  await expect(lab.pane("Problems")).toContainText("external symbol K");
  await lab.press("Loader…", "Paste one");
  await lab.page.getByLabel("Load address").fill("4000");
  const records = lab.page.getByRole("textbox", { name: "pasted 1" });
  await records.fill("h^lib^000000^000003\nd^K^000000\nt^000000^03^012");
  await expect(lab.page.getByRole("dialog")).toContainText("line 3: This T record");
  await records.fill("h^lib^000000^000003\nd^K^000000\nt^000000^03^012344");
  await lab.press("Close");
  await lab.expectRows("Load map", ["P 4000 0010", "lib 4010 0003", "K 4010"]);
  await lab.expectRows("LITTAB", ["=1 000A 000001"]);
  await lab.expectRows("Blocks", ["(default) 0 0000 000D", "D 1 000D 0003"]);
  await lab.show("Run");
  await lab.press("Run");
  await expect(lab.pane("Registers")).toContainText("012345");
});

test("follows the keyboard", async ({ lab }) => {
  await assemble(lab, PROGRAM);
  const symbols = lab.pane("SYMTAB").getByRole("grid");
  await symbols.press("End");
  await symbols.press("Enter");
  await expect(lab.pane("Encoding")).toContainText("It puts 3 bytes at 010A.");
});

test("names a mistake, and assembles again once it is mended", async ({ lab, page }) => {
  await assemble(lab, PROGRAM.replace("BUMP    HITS", "BUMP    HIT"));
  await expect(lab.pane("Problems")).toContainText("Did you mean HITS?");
  await expect(lab.pane("Problems")).toContainText("in the call of BUMP on line 6");
  await expect(listed(lab, "LDA")).toContainText("error");
  await expect(lab.pane("Object program")).toContainText("incomplete");

  await lab.pane("Problems").getByRole("button", { name: "line 6", exact: true }).click();
  await page.keyboard.press("End");
  await page.keyboard.type("S");
  await expect(lab.pane("Problems")).toBeHidden();
  await expect(listed(lab, "LDA")).toContainText("032007");
});

test("draws only the rows in view of a long listing", async ({ lab }) => {
  await assemble(lab, `${"        FIX\n".repeat(3000)}LAST    RSUB\n`);
  await lab.pane("Listing").getByRole("grid").press("End");
  await expect(listed(lab, "RSUB")).toContainText("0BB8");
  expect(await lab.rows("Listing").count()).toBeLessThan(100);
});

test("a long program is assembled in slices, which show how far they are", async ({
  lab,
  page,
}) => {
  const times = (name: string, line: string) => `${name} MACRO\n${` ${line}\n`.repeat(50)} MEND\n`;
  await lab.show("Assemble");
  const reported = lab.pane("Listing").evaluate(
    (pane) =>
      new Promise((resolve) => {
        new MutationObserver(() => {
          if (pane.textContent.includes("Still assembling: pass")) resolve(true);
        }).observe(pane, { subtree: true, childList: true, characterData: true });
      }),
  );
  await lab.enter(`${times("ROW", "LDA #1")}${times("PAGE", "ROW")}${" PAGE\n".repeat(80)}`);
  expect(await reported).toBe(true);
  await expect(lab.pane("Listing")).toContainText("600,000 bytes", { timeout: 20_000 });
  await lab.show("Run");
  await lab.press("Step");
  await expect(page.getByText("LDA #1: A is now 000001 (1).")).toBeVisible();
});

test("an opened object file is blamed for its own fault, and is what gets exported", async ({
  lab,
  page,
}) => {
  const records = "H^ZERO^000000^000006\nT^000000^09^010007$\nT^000003^03^250000\nE^000000\n";
  const choosing = page.waitForEvent("filechooser");
  await lab.press("Open");
  await (await choosing).setFiles({ name: "zero.obj", mimeType: "", buffer: Buffer.from(records) });
  await expect(lab.pane("Object files")).toContainText("Warning in zero.obj, line 2");
  await lab.press("Run");
  await expect(lab.pane("Object files")).toContainText("Error in zero.obj, line 3: At 00003");
  await expect(lab.pane("Problems")).toBeHidden();

  await lab.press("Export");
  await lab.show("Files");
  const download = page.waitForEvent("download");
  await lab.press("Download object program");
  expect(await readFile(await (await download).path(), "utf8")).toBe(records);
});
