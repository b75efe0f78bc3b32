import { expect, test } from "vitest";
import { panesIn } from "./options";

test.each([
  ["", undefined],
  ["?embed=1", undefined],
  ["?forcedownload=0&embed=1&readonly", undefined],
  ["?embed", [""]],
  ["?embed=true", ["true"]],
  ["?embed=source,output", ["source", "output"]],
  ["?embed=source&embed=1", ["source"]],
  ["?embed=1&embed=source", ["source"]],
])("%j asks for the panes %j", (query, panes) => {
  expect(panesIn(new URLSearchParams(query))).toEqual(panes);
});
