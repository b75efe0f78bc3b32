import { expect } from "@playwright/test";
import { type Lab, test } from "./lab";

const TAG = "<u>x</u>";

/** The markup is there to read, and has made no element. */
async function expectText(lab: Lab, ...panes: string[]): Promise<void> {
  for (const pane of panes) await expect(lab.pane(pane)).toContainText(TAG);
  await expect(lab.page.locator("u")).toHaveCount(0);
}

test("markup in arguments, remarks and device output stays text in each view", async ({ lab }) => {
  await lab.paste(`SHOW    START   0
SAY     MACRO   &TEXT
        LDX     #0              ${TAG}
$NEXT   LDCH    $TEXT,X
        WD      #5
        TIX     #${TAG.length}
        JLT     $NEXT
        RSUB
$TEXT   BYTE    &TEXT
        MEND
. ${TAG}
        SAY     C'${TAG}'
        END`);
  await lab.stepUntil("ARGTAB", TAG);
  await expectText(lab, "Source", "DEFTAB", "ARGTAB");
  await lab.timeline.press("End");
  await lab.rows("Expanded output").filter({ hasText: "BYTE" }).hover();
  await expectText(lab, "Expanded output");
  await lab.show("Assemble");
  await expectText(lab, "Listing");
  await lab.show("Run");
  await lab.press("Run");
  await expectText(lab, "Output");
});

test("markup as a name stays text in problems and their tooltips", async ({ lab, page }) => {
  await lab.paste(`${TAG} MACRO\n RSUB\n MEND\n ${TAG}\n${TAG} LDA ${TAG}`);
  await lab.timeline.press("End");
  await expectText(lab, "Source");
  await lab.show("Assemble");
  await expectText(lab, "Problems");
  await lab.show("Run");
  await expectText(lab, "Source");
  expect(await page.title()).toContain("MacroLab");
});

test("markup in an MNOTE stays text", async ({ lab, page }) => {
  await lab.paste(` MACRO\n TELL &A\n MNOTE 8,'&A'\n MEND\n TELL ${TAG}`);
  await expectText(lab, "Problems");
  await page.locator(".cm-lintRange").first().hover();
  await expect(page.locator(".cm-tooltip-lint")).toContainText(TAG);
  await expectText(lab);
});

test("the policy refuses markup from a string, and inline styles", async ({ lab, violations }) => {
  const insert = lab.page.evaluate(
    (tag) => document.body.insertAdjacentHTML("beforeend", tag),
    TAG,
  );
  await expect(insert).rejects.toThrow("TrustedHTML");
  await lab.page.evaluate(() => document.body.setAttribute("style", "color: red"));
  await expect.poll(() => violations.join()).toMatch(/require-trusted-types-for.*style-src-attr/);
  violations.length = 0;
});
