import { beforeEach, expect, test } from "vitest";
import type { RunChange } from "../workspace/workspace";
import { newProfile, newTab } from "./testBrowser";

beforeEach(newProfile);

test.each<[RunChange["set"], boolean]>([
  [{ memory: { address: 3, bytes: [9] } }, true],
  [{ key: 65 }, true],
  [{ latency: { device: 5, instructions: 2 } }, false],
])("whether noting %j in a run is saved at once, for a second tab: %s", async (set, isWork) => {
  const first = await newTab();
  await first.create("Sums", "TOP J TOP\n");
  const runChanges = [{ step: 2, set }];
  first.update({ executed: 2, runChanges });
  await first.saveFully();
  expect((await newTab()).workspace.value.runChanges).toEqual(isWork ? runChanges : []);
});
