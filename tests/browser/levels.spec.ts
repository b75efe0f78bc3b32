import { expect } from "@playwright/test";
import { test } from "./lab";

const OUTPUT = "Expanded output";
const NESTED = `PUT     MACRO   &V
        WD      &V
        MEND
PAIR    MACRO   &A,&B
        PUT     &A
        PUT     &B
        MEND
TOP     PAIR    X,Y
        RSUB`;

test("the output is shown to a depth, and one call folds by mouse and by key", async ({ lab }) => {
  const depth = lab.page.getByRole("combobox", { name: "Depth of expansion" });
  await lab.paste("        RSUB");
  await expect(depth).toBeHidden();
  await lab.paste(NESTED);
  await lab.timeline.press("End");
  await depth.selectOption("Depth 0");
  await lab.expectRows(OUTPUT, ["1 TOP PAIR X,Y4 lines", "6 RSUB"]);

  await lab.press("Unfold this call");
  const once = ["1 .TOP PAIR X,Y", "2 TOP PUT X1 line", "4 PUT Y1 line", "6 RSUB"];
  await lab.expectRows(OUTPUT, once);

  const grid = lab.pane(OUTPUT).getByRole("grid");
  for (const key of ["Home", "ArrowDown", "f", "ArrowDown"]) await grid.press(key);
  await expect(lab.rows(OUTPUT).nth(2)).toHaveText(/TOP\s+WD\s+X/);
  await grid.press("f");
  await lab.expectRows(OUTPUT, once);
});

test("Compare marks what flag loses, and goes to the step that loses it", async ({ lab }) => {
  await lab.paste(NESTED);
  await lab.press("Compare");
  const verdict = lab.page.getByRole("status", { name: "Verdict" });
  await expect(verdict).toContainText("part at line 4");
  await expect(lab.page.getByRole("img", { name: "Only here" })).toHaveCount(2);

  const right = lab.page.getByRole("combobox", { name: "Algorithm on the right" });
  await right.selectOption("two-pass");
  await expect(verdict).toContainText("The outputs agree");
  await right.selectOption("flag");
  await lab.press("Go to the step under flag");
  await expect(verdict).toBeHidden();
  await expect(lab.sentence).toContainText("PAIR");
  await expect(lab.rows(OUTPUT)).toHaveCount(3);
  await lab.timeline.press("End");
  await expect(lab.rows(OUTPUT)).toHaveCount(4);
});
