import { beforeEach, expect, test, vi } from "vitest";
import { newProfile, newTab, reload, type TestTab } from "./testBrowser";
import { MOST_VERSIONS, surplus, type VersionKey } from "./versions";

const MACRO = "TWICE   MACRO   &X\n        ADD     &X\n        ADD     &X\n        MEND\n";
const CALL = "        TWICE   ONE\n";

async function earlier(tab: TestTab): Promise<string[]> {
  const versions = await tab.versionsOf(tab.current.value.id);
  return versions.map(({ workspace }) => workspace.source);
}

/** A program whose first change of the visit is behind it. */
async function underWay(source: string): Promise<TestTab> {
  const tab = await newTab();
  await tab.create("Lab", "");
  await tab.type(".");
  await tab.type(source);
  return tab;
}

beforeEach(() => {
  vi.useRealTimers();
  newProfile();
});

test("a large deletion is taken back after a reload, and so is taking it back", async () => {
  const before = await underWay(MACRO + CALL);
  before.update({ breakpoints: [2] });
  before.save();
  before.update({ breakpoints: [] });
  await before.type(CALL);
  await before.type(`${CALL}.`);
  await earlier(before);
  const tab = await reload();
  const [latest] = await tab.versionsOf(tab.current.value.id);
  if (latest) await tab.restoreVersion(latest);
  expect(tab.texts()).toEqual({ Lab: MACRO + CALL });
  expect(tab.breakpoints.value).toEqual([2]);
  expect(await earlier(tab)).toEqual([`${CALL}.`, MACRO + CALL, "."]);
});

test("a held key that deletes a little at a time leaves the whole text, once", async () => {
  const tab = await underWay(MACRO + CALL);
  for (let start = 5; start <= MACRO.length; start += 5) await tab.type(MACRO.slice(start) + CALL);
  expect(await earlier(tab)).toEqual([MACRO + CALL, "."]);
});

test("text pasted over a program is kept too when it is deleted", async () => {
  const tab = await underWay(MACRO + CALL);
  const pasted = MACRO.toLowerCase();
  await tab.type(pasted);
  await tab.type("");
  expect(await earlier(tab)).toEqual([pasted, MACRO + CALL, "."]);
});

test("typing leaves a version every five minutes", async () => {
  vi.useFakeTimers({ toFake: ["Date"] });
  const tab = await underWay("A");
  await tab.type("AB");
  vi.setSystemTime(Date.now() + 5 * 60 * 1000);
  await tab.type("ABC");
  await tab.type("ABCD");
  expect(await earlier(tab)).toEqual(["AB", "."]);
});

test("if the present text cannot be kept, the earlier one opens as a copy", async () => {
  vi.stubGlobal("indexedDB", undefined);
  const tab = await underWay(CALL);
  await tab.restoreVersion({ ...tab.current.value, workspace: { ...tab.BLANK, source: MACRO } });
  expect(tab.texts()).toEqual({ Lab: CALL, "Lab (2)": MACRO });
});

test("erasing a program erases its versions", async () => {
  const tab = await underWay(CALL);
  const { id } = tab.current.value;
  expect(await tab.versionsOf(id)).toHaveLength(1);
  tab.eraseProgram(id);
  await expect.poll(() => tab.versionsOf(id)).toEqual([]);
});

test("the oldest go first, and room is taken from the program that has most", () => {
  const list = (id: string, count: number, size: number): VersionKey[] =>
    Array.from({ length: count }, (_, at) => [id, at, size]);
  const [small, huge] = [list("small", MOST_VERSIONS + 1, 1000), list("huge", 5, 8_000_000)];
  expect(surplus([...huge, ...list("few", 3, 1000), ...small])).toEqual([
    small[0],
    huge[0],
    huge[1],
  ]);
});
