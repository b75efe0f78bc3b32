import { expect, test } from "vitest";
import { counted, formatNumber } from "./words";

test.each([0, 7, 999, 1000, 12_345, 100_000, -100, -1000, 1_234_567_890_123])(
  "%d is grouped as English groups it",
  (value) => expect(formatNumber(value)).toBe(value.toLocaleString("en")),
);

test("only one of a thing is singular", () => {
  expect([0, 1, 2000].map((count) => counted(count, "line"))).toEqual([
    "0 lines",
    "1 line",
    "2,000 lines",
  ]);
});
