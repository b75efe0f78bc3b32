// The sample is what users have on their disks. Never change or remove it: add another.

import { beforeEach, expect, test } from "vitest";
import { newTab as newPlainTab, newProfile, QUOTA } from "../../../model/programs/testBrowser";
import backup1 from "./samples/backup-1.txt?raw";

/** Imported afresh, as they are part of the tab. */
async function newTab() {
  const tab = await newPlainTab();
  return {
    ...tab,
    ...(await import("./backup")),
    ...(await import("../../study/course/progress")),
  };
}

const restored = async (text: string): Promise<string> =>
  (await (await newTab()).restoreBackup("b.json", text)).join(" ");

beforeEach(newProfile);

test("format 1 is restored whole, and a second time adds nothing", async () => {
  expect(await restored(backup1)).toMatch(
    /^Added 2 programs, 1 of them under Deleted\. 1 program in the backup could not be read\. See/,
  );
  const before = { ...localStorage };
  expect(await restored(backup1)).toContain("2 programs were here already.");
  expect({ ...localStorage }).toEqual(before);
  const tab = await newTab();
  const [first, second, damaged] = JSON.parse(backup1).programs;
  const kept = [first, second].map(({ name, changed, deleted, workspace }) => {
    return { name, changed, deleted, workspace };
  });
  expect(tab.programs.value).toMatchObject(kept);
  expect(Object.values(before)).toContain(damaged);
  expect(tab.standingIn("conditions")).toMatchObject({ passed: true, answer: "        RSUB\n" });
});

test("a backup takes programs, a huge one too, and progress to another browser", async () => {
  const huge = "x".repeat(QUOTA + 1);
  const old = await newTab();
  await old.create("Huge", huge);
  await old.create("Lab", "OLD");
  old.update({ source: "TYPED JUST NOW" });
  old.record("loops", { hints: 2 });
  const backup = await old.makeBackup();
  newProfile();
  expect(await restored(backup)).toMatch(/^Added 2 programs\. Added/);
  const tab = await newTab();
  expect([tab.texts().Lab, tab.texts().Huge === huge]).toEqual(["TYPED JUST NOW", true]);
  expect(tab.standingIn("loops").hints).toBe(2);
});

test("a program changed since the backup is kept beside it, and a deleted one returns", async () => {
  const tab = await newTab();
  const spare = await tab.create("Spare", "SPARE");
  await tab.create("Lab", "THEN");
  const backup = await tab.makeBackup();
  await tab.type("NOW");
  tab.deleteProgram(spare);
  const report = await restored(backup);
  expect(report).toContain(
    "Added 1 program. Where a name was taken, both are kept: “Lab” as “Lab (2)”.",
  );
  expect(report).toContain("Brought 1 program back from Deleted.");
  expect(await restored(backup)).toMatch(/^2 programs were here already/);
  expect((await newTab()).texts()).toEqual({ Lab: "NOW", "Lab (2)": "THEN", Spare: "SPARE" });
});

test("what the browser will not store is not claimed as saved", async () => {
  localStorage.setItem("filler", "x".repeat(QUOTA));
  const report = await restored(backup1);
  expect(report).toContain("2 programs could not be saved, as this browser's storage is full.");
  expect(report).toContain("would not store all of that");
});

test.each([
  ["is from a newer MacroLab", backup1.replace('"format": 1', '"format": 99')],
  ["is not a MacroLab backup", backup1.slice(0, 300)],
  ["is not a MacroLab backup", '{"macrolab":"progress","format":1,"lessons":{}}'],
  ["is not a MacroLab backup", ""],
])("a file that %s changes nothing (%#)", async (fault, text) => {
  expect(await restored(text)).toContain(`b.json ${fault}`);
  expect(Object.keys(localStorage)).toEqual([]);
});

test("damaged progress costs no program", async () => {
  const report = await restored(backup1.replace('"passed": true', '"passed": 3'));
  expect(report).toMatch(/^Added 2 programs.*The progress in it is damaged, and was left out\.$/);
});
