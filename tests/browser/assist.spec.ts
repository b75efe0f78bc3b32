import { expect, type Locator } from "@playwright/test";
import { type Lab, test } from "./lab";

const lines = (lab: Lab): Locator => lab.editor.locator(".cm-line");
const options = (lab: Lab): Locator => lab.pane("Source").getByRole("option");
const card = (lab: Lab): Locator => lab.page.locator(".cm-entry");

async function expectText(lab: Lab, text: string): Promise<void> {
  await expect.poll(async () => (await lines(lab).allTextContents()).join("\n")).toBe(text);
}

/** Moves the pointer there until the tooltip shows, since its code is loaded on first use. */
async function hoverFor(word: Locator, tooltip: Locator, text: string): Promise<void> {
  await expect(async () => {
    await word.page().mouse.move(0, 0);
    await word.hover();
    await expect(tooltip).toContainText(text, { timeout: 2000 });
  }).toPass();
}

test("Tidy keeps breakpoints, and one undo takes it back", async ({ lab, page }) => {
  const messy = "5 M MACRO &D\n10 TD =X’&D’\n15 MEND\n20 M F1";
  await lab.paste(messy);
  await page.locator(".cm-gutterElement", { hasText: /^2$/ }).click();
  await lab.press("Tidy");
  await expectText(
    lab,
    "M       MACRO   &D\n        TD      =X'&D'\n        MEND\n        M       F1",
  );
  await expect(page.locator(".cm-breakpoint")).toHaveText(["2"]);
  await page.keyboard.press("ControlOrMeta+Shift+F");
  await expect(lab.pane("Source")).toContainText("Already tidy.");
  await page.keyboard.press("ControlOrMeta+z");
  await expectText(lab, messy);
  await expect(page.locator(".cm-breakpoint")).toHaveText(["2"]);
});

test("a completion is taken only once it is chosen", async ({ lab, page }) => {
  const start = "SHOW MACRO &WIDTH=8\n MEND\n";
  await lab.paste(start);
  await hoverFor(lab.editor.getByText("MEND"), card(lab), "Ends a macro");
  await lab.editor.press("ControlOrMeta+End");
  const offered = async (typed: string, expected: RegExp[]): Promise<void> => {
    await page.keyboard.type(typed);
    await expect(options(lab)).toHaveText(expected);
    // A list ignores keys for a moment after it opens.
    await page.waitForTimeout(150);
  };
  await offered(" SH", [/^SHIFTL/, /^SHIFTR/, /^SHOW/]);
  await page.keyboard.press("ArrowUp");
  await page.keyboard.press("Enter");
  await offered(" WI", [/^WIDTH=/]);
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Tab");
  await offered("2\nRS", [/^RSUB/]);
  await page.keyboard.press("Enter");
  await offered("RS", [/^RSUB/]);
  await page.keyboard.press("Escape");
  await page.keyboard.press("Tab");
  await expectText(lab, `${start} SHOW WIDTH=2\n RS\n RS     `);
});

test("an instruction and a macro are explained, by pointer or key", async ({ lab, page }) => {
  await lab.paste("PUT MACRO &A,&B=<b>\n TIXR T\n MEND\n PUT 1");
  await hoverFor(lab.editor.getByText("TIXR"), card(lab), "Format 2 · opcode B8");
  await hoverFor(lines(lab).nth(3).getByText("PUT"), card(lab), "PUT &A,&B=<b>");
  await page.mouse.move(0, 0);
  await lab.editor.press("ControlOrMeta+Home");
  await page.keyboard.press("ControlOrMeta+i");
  await expect(card(lab)).toContainText("defined on line 1");
});

const WIDE = "10\tM\tMACRO\t&SIZE\t字😀\n20\t字\tBYTE\tC‘😀’,&SIEZ\t“😀”\n30\t\tMEND\n40\t\tM\t4";

for (const place of ["its tooltip", "Problems"]) {
  test(`a fix is applied from ${place}, and undone`, async ({ lab, page }) => {
    await lab.paste(WIDE);
    const tooltip = page.locator(".cm-tooltip-lint");
    if (place !== "Problems")
      await hoverFor(page.locator(".cm-lintRange").first(), tooltip, "SIZE");
    const within = place === "Problems" ? lab.pane("Problems") : tooltip;
    await within.getByRole("button", { name: /SIZE/ }).click();
    await expectText(lab, WIDE.replace("SIEZ", "SIZE"));
    await expect(lab.pane("Problems")).toBeHidden();
    await page.keyboard.press("ControlOrMeta+z");
    await expectText(lab, WIDE);
  });
}

test("a name with two readings has a fix for each", async ({ lab, page }) => {
  const source = "KEEP MACRO &CELL\n LDA &CELL\n STA &CELLS\n MEND\n KEEP TOTAL";
  const titles = ["Write &CELL", "Write &CELL->S"];
  await lab.paste(source);
  const tooltip = page.locator(".cm-tooltip-lint");
  await hoverFor(page.locator(".cm-lintRange").first(), tooltip, "CELLS");
  await expect(tooltip.getByRole("button")).toHaveText(titles);
  await page.mouse.move(0, 0);
  const offered = lab.pane("Problems").getByRole("button", { name: /^Write/ });
  await expect(offered).toHaveText(titles);
  await offered.last().click();
  await expectText(lab, source.replace("&CELLS", "&CELL->S"));
});

test("marks stay on their characters among tabs, CJK, emoji and curly quotes", async ({
  lab,
  page,
}) => {
  await lab.paste(`${WIDE}\n50\t讀\tM\t‘字😀’\t😀`);
  await expect
    .poll(async () => (await page.locator(".cm-lintRange").allTextContents()).join(""))
    // The label is marked too, since both calls define it.
    .toBe("字&SIEZ");
  await expect(lab.editor.locator(".tone-operation")).toHaveText(["BYTE"]);
  await expect(lab.editor.locator(".tone-comment")).toHaveText(["字😀", "“😀”", "😀"]);
  await hoverFor(lab.editor.getByText("BYTE"), card(lab), "Stores bytes");
  await lab.paste(`${WIDE.replace("SIEZ", "SIZE")}\n50\t讀\tM\t‘字😀’\t😀`);
  await lab.press("End");
  await lines(lab).nth(4).getByText("字😀").hover();
  await expect(lab.pane("Expanded output").locator(".lit").last()).toHaveText("'字😀'");
});
