import { expect, test } from "vitest";
import { completeLine, parseBytes, showBytes } from "./bytes";

test("escapes are single bytes and the rest is UTF-8", () => {
  expect(parseBytes("A\\0\\xfF\\\\n\\né")).toEqual({
    bytes: Uint8Array.of(65, 0, 255, 92, 110, 10, 0xc3, 0xa9),
  });
});

test("an unknown escape is named and kept", () => {
  expect(parseBytes("\\q")).toEqual({ bytes: Uint8Array.of(92, 113), unknown: "\\q" });
  expect(parseBytes("\\x4").unknown).toBe("\\x");
});

test.each([
  ["ONE", "ONE\n"],
  ["", "\n"],
  ["ONE\\0", "ONE\\0"],
  ["ONE\\x41", "ONE\\x41"],
  ["ONE\\", "ONE"],
  ["ONE\\\\", "ONE\\\\\n"],
  ["ONE\\\\0", "ONE\\\\0\n"],
])("the line %j is sent as %j", (typed, sent) => {
  expect(completeLine(typed)).toBe(sent);
});

test("bytes that are not text are shown as escapes", () => {
  const bytes = Uint8Array.of(0xc3, 0xa9, 10, 0, 0xc3, 65, 0xff);
  expect(showBytes(bytes, "lines")).toEqual([
    { text: "é\n", escape: false },
    { text: "\\0\\xC3", escape: true },
    { text: "A", escape: false },
    { text: "\\xFF", escape: true },
  ]);
  expect(showBytes(bytes, "one line")[1]?.text).toBe("\\n\\0\\xC3");
});
