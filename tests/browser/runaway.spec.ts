import { expect } from "@playwright/test";
import { test } from "./lab";

for (const [notation, program] of [
  ["Beck's", "DIVE MACRO\n DIVE\n MEND\n DIVE"],
  ["IBM's", " MACRO\n DIVE &A\n DIVE &A\n MEND\n DIVE 1"],
  ["Jones's", "MACRO DIVE\n DIVE\nENDMAC\nDIVE"],
  ["MASM's", "DIVE MACRO\n DIVE\n ENDM\n DIVE"],
] as const) {
  test(`endless recursion in ${notation} notation is refused, and can be walked`, async ({
    lab,
  }) => {
    await lab.paste(program);
    await expect(lab.pane("Problems")).toContainText("2,000");
    await lab.press("Go to the step");
    await expect(lab.sentence).toContainText("2,000");
    const refusal = await lab.step();
    await lab.press("Back");
    await expect.poll(() => lab.step()).toBe(refusal - 1);
  });
}

test("an endless loop is refused in under 1 GiB, also after an edit", async ({ lab, page }) => {
  test.slow();
  await page.addInitScript(() => {
    const instantiate = WebAssembly.instantiateStreaming;
    WebAssembly.instantiateStreaming = async (...request) => {
      const made = await instantiate(...request);
      Object.assign(window, { memory: made.instance.exports.memory });
      return made;
    };
  });
  await page.reload();
  for (const name of ["SPIN", "TURN"]) {
    await lab.paste(`${name} MACRO\n WHILE (1 EQ 1)\n ENDW\n MEND\n ${name}`);
    const refusal = new RegExp(`loop in ${name}.*5,000,000`);
    await expect(lab.pane("Problems")).toContainText(refusal, { timeout: 80_000 });
  }
  await lab.press("Go to the step");
  await expect(lab.sentence).toContainText("5,000,000");
  expect(await page.evaluate("memory.buffer.byteLength")).toBeLessThan(2 ** 30);
});
