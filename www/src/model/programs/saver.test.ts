import { createStore, keys } from "idb-keyval";
import { beforeEach, describe, expect, test, vi } from "vitest";
import { notSavedElsewhere, notSaving } from "./refusalWords";
import { newProfile, newTab, QUOTA, reload } from "./testBrowser";

const HUGE = ". remark\n".repeat(900_000);

const countLongTexts = async (): Promise<number> =>
  (await keys(createStore("macrolab.texts", "texts"))).length;
/** Without a comparison that would print megabytes. */
const ending = (text = ""): [number, string] => [text.length, text.slice(-4)];

beforeEach(newProfile);

describe("a source larger than localStorage", () => {
  test("survives a reload with its step, and opens in a new tab", async () => {
    const tab = await newTab();
    await tab.create("Huge", HUGE);
    await tab.type(`${HUGE}LAST`);
    tab.update({ step: 9 });
    tab.saveOnLeaving();
    expect(tab.waiting.value.length).toBe(0);
    for (const open of [reload, newTab]) {
      const { source, step } = (await open()).workspace.value;
      expect([ending(source), step]).toEqual([ending(`${HUGE}LAST`), 9]);
    }
  });

  test("is saved at its latest when it changes while the database is at work", async () => {
    const tab = await newTab();
    tab.openAsNewProgram("Huge", { source: HUGE, objectFiles: [{ name: "a", text: `H${HUGE}` }] });
    await tab.type(`${HUGE}LAST`);
    const { source, objectFiles } = (await newTab()).workspace.value;
    expect(ending(source)).toEqual(ending(`${HUGE}LAST`));
    expect(objectFiles[0]?.text.length).toBe(HUGE.length + 1);
    await expect.poll(countLongTexts).toBe(2);
  });

  test("outlives the program that it was duplicated from, whose room is freed", async () => {
    const tab = await newTab();
    const first = await tab.create("Huge", HUGE);
    tab.duplicate();
    await tab.saveFully();
    tab.eraseProgram(first);
    await expect.poll(countLongTexts).toBe(1);
    expect(ending((await newTab()).texts()["Huge (2)"])).toEqual(ending(HUGE));
  });

  test("is kept twice when two tabs change it", async () => {
    const one = await newTab();
    await one.create("Huge", HUGE);
    const two = await newTab();
    await Promise.all([one.type(`${HUGE}ONE.`), two.type(`${HUGE}TWO.`)]);
    const texts = Object.values((await newTab()).texts());
    expect(texts.map((text) => text.slice(-4)).sort()).toEqual(["ONE.", "TWO."]);
  });

  test("is listed as unreadable if the database has lost it", async () => {
    const id = await (await newTab()).create("Huge", HUGE);
    const record = localStorage.getItem(`macrolab.program.${id}`) ?? "";
    newProfile();
    localStorage.setItem(`macrolab.program.${id}`, record);
    expect((await newTab()).shelf.value.get(id)).toMatchObject({ fault: "missing", name: "Huge" });
  });
});

describe("without the database", () => {
  beforeEach(() => void vi.stubGlobal("indexedDB", undefined));

  test("a long source that fits in localStorage is saved there", async () => {
    await (await newTab()).create("Long", HUGE.slice(0, 1_000_000));
    expect((await newTab()).source.value.length).toBe(1_000_000);
  });

  test("one that does not is said to be lost at a reload, and costs no other program", async () => {
    const tab = await newTab();
    const small = await tab.create("Small", "OLD");
    await tab.create("Huge", HUGE);
    expect(tab.refused.value.map(notSaving)).toEqual([
      expect.stringContaining("will be lost if you reload"),
    ]);
    tab.openProgram(small);
    await tab.type("NEW");
    expect(notSavedElsewhere(tab.refused.value)).toMatch(/^“Huge” is not saved.*will be lost/);
    expect((await reload()).source.value).toBe("NEW");
  });

  test("with storage full, a small program lasts as long as the tab beside a huge one", async () => {
    localStorage.setItem("filler", "x".repeat(QUOTA));
    const tab = await newTab();
    await tab.create("Huge", HUGE);
    await tab.create("Small", "MINE");
    const fates = tab.refused.value.map((each) => [each.program.name, each.survivesReload]);
    expect(Object.fromEntries(fates)).toEqual({ Huge: false, Small: true });
    expect((await reload()).texts()).toEqual({ Small: "MINE" });
  });
});

describe("a program that another tab removes", () => {
  test("is the same program again once it is restored", async () => {
    const one = await newTab();
    const id = await one.create("Lab", "OLD");
    const two = await newTab();
    one.deleteProgram(id);
    await two.hearOtherTabs();
    expect(two.removal.value).toBe("deleted");
    one.restoreProgram(id);
    await two.hearOtherTabs();
    expect(two.removal.value).toBeUndefined();
    await two.type("NEW");
    expect(two.texts()).toEqual({ Lab: "NEW" });
  });

  test.each(["deleteProgram", "eraseProgram"] as const)(
    "comes back at a change after %s, under a name of its own",
    async (remove) => {
      const one = await newTab();
      const id = await one.create("Lab", "OLD");
      const two = await newTab();
      one[remove](id);
      await one.create("Lab", "OTHER");
      await two.hearOtherTabs();
      await two.type("NEW");
      expect(two.texts()).toEqual({ Lab: "OTHER", "Lab (2)": "NEW" });
      expect(two.programs.value).toHaveLength(2);
    },
  );
});
